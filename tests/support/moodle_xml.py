"""Small Moodle XML files, and what importing them gives."""

from pathlib import Path

from grader.exchange.moodle_import import read_moodle_xml

#: Exported by Moodle 5.1.
EXPORTS = Path(__file__).parents[1] / "data" / "moodle-xml"


def text(tag, words, form="html"):
    return f'<{tag} format="{form}"><text><![CDATA[{words}]]></text></{tag}>'


def question(kind, words, *parts, name="Sample", form="html"):
    head = text("name", name) + text("questiontext", words, form)
    return f'<question type="{kind}">{head}{"".join(parts)}</question>'


def quiz(*questions):
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>{"".join(questions)}</quiz>'.encode()


def answer(value, percent=100, tolerance=0, margin=2, feedback=""):
    return (
        f'<answer fraction="{percent}"><text><![CDATA[{value}]]></text>'
        f"<tolerance>{tolerance}</tolerance><tolerancetype>{margin}</tolerancetype>"
        f"{text('feedback', feedback)}</answer>"
    )


def datasets(status="private", **columns):
    definitions = ""
    for name, values in columns.items():
        items = "".join(
            f"<dataset_item><number>{n}</number><value>{value}</value></dataset_item>"
            for n, value in enumerate(values, start=1)
        )
        definitions += (
            f"<dataset_definition>{text('name', name)}{text('status', status)}"
            f"<dataset_items>{items}</dataset_items></dataset_definition>"
        )
    return f"<dataset_definitions>{definitions}</dataset_definitions>"


def units(graded=1, **multipliers):
    listed = "".join(
        f"<unit><multiplier>{size}</multiplier><unit_name>{name}</unit_name></unit>"
        for name, size in multipliers.items()
    )
    return (
        f"<units>{listed}</units><unitgradingtype>{graded}</unitgradingtype>"
        "<unitpenalty>0.25</unitpenalty><showunits>0</showunits>"
    )


def imported(*arguments, **options):
    """Return one question, or None if it is left out, and the report's remarks on it."""
    report = read_moodle_xml(quiz(question(*arguments, **options)))
    remarks = " ".join(each.text("en") for each in report.outcomes[0].remarks)
    return next(iter(report.questions), None), remarks


def whole(*arguments, **options):
    loaded, remarks = imported(*arguments, **options)
    assert remarks == ""
    return loaded


def scores(variant, *typed, step="answer"):
    return [round(variant.mark({step: each}).steps[step].points, 9) for each in typed]
