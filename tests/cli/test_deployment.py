"""The Compose file, with the commands that the manual gives for it."""

import os
import re
import subprocess
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).parents[2]
SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text(encoding="utf-8"))["services"]
MANUAL = (ROOT / "docs/administrator.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("ending", ["", "/", "//"])
def test_the_proxy_gets_the_public_address_without_a_final_slash(tmp_path, ending):
    """With one, Caddy would serve that path alone, and blank pages for every other."""
    caddy = tmp_path / "caddy"
    caddy.write_text('#!/bin/sh\necho "$GRADER_PUBLIC_URL $1"\n')
    caddy.chmod(0o755)
    command = [part.replace("$$", "$") for part in SERVICES["proxy"]["command"]]
    settings = {
        "PATH": f"{tmp_path}:{os.environ['PATH']}",
        "GRADER_PUBLIC_URL": f"https://grader.example.edu{ending}",
    }
    assert subprocess.check_output(command, env=settings) == b"https://grader.example.edu run\n"


def test_an_upgrade_builds_the_new_code():
    built = {name: each.get("pull_policy") for name, each in SERVICES.items() if "build" in each}
    assert built == {"web": "build", "worker": "build"}


def test_the_manuals_commands_need_no_variable_in_the_shell_and_no_terminal():
    required = set(re.findall(r"\$\{(\w+):\?", str(SERVICES)))
    assert required == set(re.findall(r"(?m)^echo (\w+)=\S+ >> \.env$", MANUAL)) != set()
    assert ".env" in (ROOT / ".gitignore").read_text(encoding="utf-8").split()
    [backup] = re.findall(r"docker compose exec .*grader backup", MANUAL)
    assert " -T " in backup
