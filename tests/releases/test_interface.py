"""What programs, scripts and links used in an earlier release is still there, in the same form."""

import json
import logging
import re
from datetime import timedelta
from importlib import import_module

import pytest
from click.testing import CliRunner

from grader import settings
from grader.calc import LAWS
from grader.cli import main
from tests.releases import interface
from tests.releases.samples import with_each

PARTS = "routes", "api", "commands", "settings", "python", "attributes", "reasons", "laws", "bank"
#: For each setting: a value, how the product reads it, and what it reads.
SETTINGS = {
    "GRADER_DATABASE_URL": ("sqlite:///a", settings.database_url, "sqlite:///a"),
    "GRADER_FRAME_ORIGINS": (
        "https://a.example, https://b.example",
        lambda: settings.web_settings().frame_origins,
        ("https://a.example", "https://b.example"),
    ),
    "GRADER_LOG_LEVEL": ("error", settings.log_level, logging.ERROR),
    "GRADER_METRICS_TOKEN": ("word", lambda: settings.web_settings().metrics_token, "word"),
    "GRADER_PUBLIC_URL": ("https://a.example/", settings.public_url, "https://a.example"),
    "GRADER_RATE_LIMIT": ("7", lambda: settings.web_settings().rate_limit, 7),
    "GRADER_RETENTION_DAYS": ("40", settings.retention, timedelta(days=40)),
    "GRADER_TRUSTED_PROXIES": ("2", lambda: settings.web_settings().trusted_proxies, 2),
}


@pytest.fixture(scope="module")
def today():
    return json.loads(interface.as_text(interface.describe()))


def released(release, part):
    found = json.loads((release / "interface.json").read_bytes())[part]
    assert found
    return found


@with_each("interface.json")
@pytest.mark.parametrize("part", PARTS)
def test_nothing_is_gone_or_changed(release, today, part):
    assert today.keys() == set(PARTS)
    assert interface.lost(released(release, part), today[part]) == []


@with_each("interface.json")
def test_each_command_starts_and_explains_its_flags(release):
    for command, inputs in released(release, "commands").items():
        result = CliRunner().invoke(main, [*command.split()[1:], "--help"])
        assert result.exit_code == 0, result.output
        assert [name for name in inputs if name[0] == "-" and name not in result.output] == []


@with_each("interface.json")
def test_each_law_is_in_its_module(release):
    for name in released(release, "laws"):
        module, _, function = name.partition(".")
        assert getattr(import_module(f"grader.calc.{module}"), function) is LAWS[name]


@pytest.mark.parametrize("name", SETTINGS)
def test_each_setting_is_read(name, monkeypatch):
    text, read, expected = SETTINGS[name]
    monkeypatch.setenv(name, text)
    assert read() == expected


def test_the_manual_lists_the_public_names_and_no_others():
    page = interface.PYTHON_PAGE.read_text(encoding="utf-8")
    rows = re.findall(r"(?m)^\| `(grader[\w.]*)` \|(.*)", page)
    listed = {module: set(re.findall(r"`(\w+)`", names)) for module, names in rows}
    assert listed == {name: set(import_module(name).__all__) for name in interface.PUBLIC_MODULES}
    explained = page.partition("\n## ")[2]
    assert [n for names in listed.values() for n in names if f"`{n}" not in explained] == []


@pytest.mark.parametrize(
    ("changed", "losses"),
    [
        ({"a": {"position": 0}, "b": {}, "ids": ["x", "y"], "required": []}, []),
        ({"ids": ["x"], "required": ["a"]}, ["/a: gone"]),
        ({"a": {"position": 1}, "ids": ["x"], "required": ["a"]}, ["/a/position: 0 became 1"]),
        ({"a": {"position": 0}, "ids": [], "required": ["a"]}, ["/ids: no longer x"]),
        ({"a": {"position": 0}, "ids": ["x"], "required": ["a", "b"]}, ["/required: now also b"]),
    ],
)
def test_the_comparison_allows_optional_additions_only(changed, losses):
    before = {"a": {"position": 0}, "ids": ["x"], "required": ["a"]}
    assert interface.lost(before, changed) == losses
