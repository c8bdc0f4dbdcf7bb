"""A problem of three sections, in which step `s7` asks for 7 times the force."""

from grader.services.library.question_versions import import_questions
from tests.support.classroom import Classroom
from tests.support.question_from_text import question_from

LONG = "long-problem"
SECTIONS = ["The drum", "The brake", "The shaft and its bearings"]
_FIGURE = """{{alt: {0}, svg: '<svg viewBox="0 0 240 120"><rect class="section" x="9" y="9"
    width="222" height="80"/><text x="9" y="110">{0}</text></svg>'}}"""


def long_room(database, steps_in_each=4, questions=LONG, **options):
    lines = [
        f"format: 1\nid: {LONG}\ntitle: A long hoist",
        f"text: {'A drum lifts a load, and a brake holds it. ' * 12}",
        f"figure: {_FIGURE.format('The hoist')}",
        "given: {F: {from: 101, to: 199, unit: N, label: Force}}",
        "steps:",
    ]
    for index, title in enumerate(SECTIONS):
        figure = _FIGURE.format(f"Part {index + 1}")
        lines.append(f"  - {{section: {title}, text: Study part {index + 1}., figure: {figure}}}")
        for n in range(index * steps_in_each + 1, (index + 1) * steps_in_each + 1):
            lines.append(f"  - {{id: s{n}, ask: Force {n}, formula: {n} * F, unit: N}}")
    import_questions(database, [question_from("\n".join(lines))])
    return Classroom(database, questions, **options)
