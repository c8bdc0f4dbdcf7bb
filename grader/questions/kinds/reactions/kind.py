"""The kind `reactions`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from html import escape

from grader.formulas.evaluation import Values
from grader.formulas.formula import Formula
from grader.formulas.tree import Node, Words
from grader.formulas.value_types import TEXT
from grader.formulas.vector_algebra import ZERO, plus, times
from grader.language import Message
from grader.marking.steps import ParsedAnswer, Step
from grader.phrases import Phrase
from grader.quantities.dimension import FORCE
from grader.quantities.unit_parser import parse_unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.build_tools.tolerances import read_tolerance
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.equation.on_body import BodyEquationsMarker
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.free_body.build import body_named, output_step
from grader.questions.kinds.free_body.marker import FreeBodyMarker
from grader.questions.kinds.free_body.names import key_of
from grader.questions.kinds.free_body.reading import rows_of
from grader.questions.kinds.free_body.spec import OF
from grader.questions.kinds.free_body.worked import ON_STUDENTS_DIAGRAM, solved_as_lines
from grader.questions.kinds.page_data import KeyRow, StepView, WorkedStep
from grader.questions.kinds.quiz_data import QuizStep
from grader.questions.kinds.reactions.marker import PARTS, ReactionsMarker, line_part
from grader.questions.kinds.reactions.reading import pairs_of, text_of_pairs
from grader.questions.model.schema import StepSpec
from grader.questions.model.yaml_reader import Path

#: The rows of the form: enough for a diagram with some arrows too many.
_ROWS = 6
_DIGITS = 4
_INSTRUCTION = Message(
    "Give each unknown of your diagram, with its unit. A value is negative if it acts against "
    "your arrow."
)
_NOT_EXPORTED = Message(
    "A quiz has no free-body diagram to name the reactions, so this step is not marked, and later "
    "steps give no follow-through credit from it."
)


class ReactionsSpec(StepSpec):
    of: str
    unit: str = "N"
    tolerance: str | None = None


class ReactionsKind(StepKind[ReactionsSpec, ReactionsMarker]):
    name = "reactions"
    label = Message("The reactions of a free body")
    spec = ReactionsSpec
    editor_fields = (OF, shared_keys.UNIT, shared_keys.TOLERANCE)
    needs_earlier_steps = True

    def build(
        self, context: BuildContext, spec: ReactionsSpec, path: Path, names: Names
    ) -> BuiltStep:
        free_body, unit = body_named(context, spec.of, path, names), context.unit(spec.unit, path)
        if unit.dimension != FORCE:
            problem = Phrase("{unit} is not a unit of force.", unit=spec.unit)
            raise context.place((*path, "unit")).fault(problem, Phrase("Write N, kN or lbf."))
        tolerance = read_tolerance(spec.tolerance, unit, context.place((*path, "tolerance")))
        length = "ft" if spec.unit.startswith(("lb", "kip")) else "m"
        moment_unit = parse_unit(f"{spec.unit}*{length}")
        outputs = tuple(
            output_step(context, f"{spec.id}.{at}.{part}", tree, own, path)
            for at, part, tree in _in_base_frame(free_body)
            for own in [moment_unit if part == "moment" else unit]
        )
        equations = [
            name
            for name, each in names.asked.items()
            if isinstance(each.step.marker, BodyEquationsMarker) and each.step.marker.of == spec.of
        ]
        context.define_abstract(spec.id, TEXT, (*path, "id"))
        step = Step(
            spec.id,
            self.name,
            Formula(
                Words(f"{spec.id}.values"),
                TEXT,
                (),
                1,
                None,
                context.definitions,
                (spec.of, *equations),
            ),
            ReactionsMarker(spec.of, free_body, equations, moment_unit),
            spec.points,
            unit,
            tolerance=tolerance,
            outputs=outputs,
        )
        return BuiltStep(step, main_key="of")

    def view(self, at: StepContext[ReactionsMarker]) -> StepView:
        loads, places = _not_unknowns(at.marker.free_body, at.locale)
        details = {"rows": _ROWS, "of": at.marker.of, "loads": loads, "places": places}
        return StepView(_INSTRUCTION.text(at.locale), details=details)

    def from_form(self, step: Step, fields: FormValues) -> str:
        return text_of_pairs(sorted(_pairs_in(fields)))

    def to_form(self, step: Step, text: str, answer: ParsedAnswer | None) -> FormValues:
        return _fields_of(pairs_of(text))

    def following(
        self, step: Step, fields: FormValues, saved: Mapping[str, str], locale: str
    ) -> FormValues:
        """Give a row to each unknown of the saved diagram. step.js does so while it is drawn."""
        assert isinstance(step.marker, ReactionsMarker)
        loads, places = _not_unknowns(step.marker.free_body, locale)
        typed, pairs = [pair for pair in _pairs_in(fields) if pair[1]], []
        for row in rows_of(saved.get(step.marker.of, "")):
            if (key := key_of(row["name"])) and key not in loads and row["at"] not in places:
                own = next((pair for pair in typed if key_of(pair[0]) == key), None)
                pairs.append(own or (row["name"], ""))
                typed = [pair for pair in typed if pair is not own]
        while len(pairs) + len(typed) > _ROWS and (empty := [p for p in pairs if not p[1]]):
            pairs.remove(empty[-1])
        return _fields_of([*pairs, *typed])

    def echo_html(self, step: Step, answer: ParsedAnswer, locale: str) -> str:
        shown = (f"{name} = {reading.show(locale)}" for name, reading in answer.content.items())
        return f"<b>{escape('; '.join(shown))}</b>"

    def tally_in_words(self, right: int, total: int) -> Message:
        return Message("Reactions that are right: {right} of {total}.", right=right, total=total)

    def answer_in_lines(self, at: StepContext[ReactionsMarker], text: str) -> list[str]:
        return [each.strip() for each in text.split(";")]

    def reference_text(self, at: StepContext[ReactionsMarker]) -> str:
        return at.marker.text_of(self.api_answer(at))

    def api_answer(self, at: StepContext[ReactionsMarker]) -> dict[str, str]:
        digits = 2 * _DIGITS if at.step.tolerance else _DIGITS
        return at.marker.right_texts(at.step, at.reference, at.locale, digits)

    def solution(self, at: StepContext[ReactionsMarker]) -> WorkedStep:
        lines = solved_as_lines(at, at.marker.free_body, self.api_answer(at))
        return WorkedStep(self.reference_text(at), lines, is_stacked=True)

    def key_row(self, at: StepContext[ReactionsMarker]) -> KeyRow:
        return KeyRow([self.reference_html(at)], [ON_STUDENTS_DIAGRAM.text(at.locale)])

    def quiz_step(self, at: StepContext[ReactionsMarker], test_values: Values) -> QuizStep:
        return replace(super().quiz_step(at, test_values), loss=_NOT_EXPORTED)


def _in_base_frame(free_body: FreeBodyMarker) -> Iterator[tuple[str, str, Node]]:
    """Yield the place, the name and the formula of each output."""
    statics = free_body.statics
    solved = list(
        zip(statics.reactions, statics.effects, statics.solutions(free_body.sums), strict=True)
    )
    for support in free_body.body.supports:
        own = [each for each in solved if each[0].support is support]
        for index, part in enumerate(PARTS):
            terms = (
                times(value, effect[index])
                for reaction, effect, value in own
                if (reaction.offset is None) == (part == "moment")
            )
            yield support.at, part, reduce(plus, terms, ZERO)
        for reaction, _, value in own:
            if reaction.is_on_line:
                yield support.at, line_part(reaction.offset), value


def _not_unknowns(free_body: FreeBodyMarker, locale: str) -> tuple[list[str], list[str]]:
    """List the names of the known loads, and the places where an arrow is a resultant."""
    body, alphabet = free_body.body, free_body.known.alphabet(locale)
    meanings = {("symbol", each.name) for each in body.loads}
    loads = {key_of(word) for word, each in alphabet.parts.items() if each <= meanings}
    supported = {each.at for each in body.supports}
    has_spread = any(each.spread for each in body.loads)
    return sorted(loads), [name for name in body.places if has_spread and name not in supported]


def _pairs_in(fields: FormValues) -> list[tuple[str, str]]:
    rows = range(1, _ROWS + 1)
    return [(fields.text(f"name{n}").strip(), fields.text(f"value{n}").strip()) for n in rows]


def _fields_of(pairs: Sequence[tuple[str, str]]) -> FormValues:
    """The last row takes whatever the others have no room for."""
    rows = list(pairs[:_ROWS])
    if rest := text_of_pairs(pairs[_ROWS:]):
        rows[-1] = rows[-1][0], f"{rows[-1][1]}; {rest}"
    parts: dict[str, list[str]] = {}
    for number, (name, value) in enumerate(rows, 1):
        parts |= {f"name{number}": [name], f"value{number}": [value]}
    return FormValues(parts)
