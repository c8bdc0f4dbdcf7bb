"""Published exercises. Their printed answers are the files' examples, with the errata noted."""

from pathlib import Path

import pytest

from grader import load_question
from grader.questions.check.run import check_question

FOLDER = Path(__file__).parent / "data" / "published"
NAMES = [
    "bent-bar", "car-park-barrier", "motorised-arm", "pin-and-roller", "plate-and-cable",
    "rotation-translation", "slider-crank",
]  # fmt: skip


@pytest.mark.parametrize("name", NAMES)
def test_printed_answers_get_the_right_verdicts(name):
    question = load_question(FOLDER / f"{name}.yaml")
    assert len(question.model.examples) >= 2
    assert check_question(question).findings == []
