"""The kind that docs/adding-a-kind.md builds passes the contract, in a copy of the project."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[3]
GUIDE = (ROOT / "docs" / "adding-a-kind.md").read_text("utf-8")
CONTRACTS = ["tests/questions/kinds/test_contract.py", "tests/browser/kinds/test_kind_contract.py"]


def test_the_guides_kind_needs_only_its_folder_and_the_registry(tmp_path):
    for folder in ("grader", "tests"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("*.gz"))
    for shared in ("migrations", "question_bank", "pyproject.toml"):
        (tmp_path / shared).symlink_to(ROOT / shared)
    kinds = tmp_path / "grader" / "questions" / "kinds"
    (kinds / "ratio").mkdir(exist_ok=True)
    for name, text in re.findall(r"(?s)\n`(ratio/[\w.]+)`[^`]*?```\w+\n(.*?)```", GUIDE):
        (kinds / name).write_text(text, "utf-8")
    registry = (kinds / "registry.py").read_text("utf-8")
    start = "_ALL: list[AnyKind] = ["
    added = f"from grader.questions.kinds.ratio.kind import RatioKind\n{start}RatioKind(),"
    (kinds / "registry.py").write_text(registry.replace(start, added), "utf-8")

    run = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", *CONTRACTS, "-k", "ratio"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
        capture_output=True,
        text=True,
        check=False,
    )
    assert run.returncode == 0, run.stdout + run.stderr
    assert int(re.search(r"(\d+) passed", run.stdout)[1]) >= 14
