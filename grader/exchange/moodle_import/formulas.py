"""Questions of the Formulas plug-in: variables, and parts that each have boxes and a criterion."""

import html
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple
from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.answers import MoodleAnswer, new_step, number_keys, option_ids
from grader.exchange.moodle_import.formula_builder import Term, binary, literal
from grader.exchange.moodle_import.formulas_criteria import Band, bands, response_variables
from grader.exchange.moodle_import.formulas_draws import draw
from grader.exchange.moodle_import.layout import in_unit, joined, lay_out
from grader.exchange.moodle_import.php_parser import parse_formula, parse_statements
from grader.exchange.moodle_import.question_draft import QuestionDraft, Spec, Texts, plain
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.texts import LONGEST_HTML, TextConverter
from grader.exchange.moodle_import.units import StepUnit, step_unit
from grader.exchange.moodle_import.variables import Variables, single
from grader.exchange.moodle_import.xml_reader import field, number, numeral
from grader.language import Message
from grader.questions.model.schema import MOST_STEPS
from grader.questions.model.texts import translated

_ALGEBRAIC = "1000"
_IN_TEXT = re.compile(r"\{([A-Za-z]\w*+(?:\[\d+\])*+)\}|\{=([^{}]++)\}")
_BOX = re.compile(r"\{_(u|[0-9]{1,3})(?::([A-Za-z]\w*)(?::(\w+))?)?(?:\|[^{}]*)?\}")


class _ReadPart(NamedTuple):
    placeholder: str
    #: By language. A part that is left out has none.
    html: dict[str, str]


def read_formulas(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    _FormulasReader(question, draft, prose).read()


class _FormulasReader:
    def __init__(self, question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
        self.question, self.draft, self.prose = question, draft, prose
        self.variables = Variables(draft, is_plugin=True)
        self.steps: dict[str, Spec | None] = {}
        self.labels: list[tuple[Spec, str]] = []
        prose.fill = self.fill

    def read(self) -> None:
        question, variables = self.question, self.variables
        draw(variables, parse_statements(field(question, "varsrandom")))
        variables.run(parse_statements(field(question, "varsglobal")))
        shared, element = variables.values, question.find("questiontext")
        parts: list[_ReadPart] = []
        reasons = []
        for position, part in enumerate(question.findall("answers"), start=1):
            variables.values = dict(shared)
            count, known = len(self.draft.steps), len(self.draft.losses)
            try:
                if why := self.draft.left_out.get(position):
                    raise CannotConvert(why)
                words = {} if position in self.draft.left_out else self.part(part)
            except CannotConvert as reason:
                del self.draft.steps[count:], self.draft.losses[known:]
                reasons.append(reason)
                loss = Message("Part {n} is left out. {why}", n=position, why=reason.message)
                self.draft.lose(loss)
                words = {}
            parts.append(_ReadPart(field(part, "placeholder"), words))
        variables.values = shared
        if not self.draft.steps:
            reasons.append(CannotConvert(Message("None of its answers earns credit.")))
            raise reasons[0]
        self.finish(self.with_parts(self.prose.raw(element), parts), parts)

    def with_parts(self, text: str, parts: Sequence[_ReadPart]) -> dict[str, str]:
        """Put each part's HTML at its placeholder, or else at the end."""
        marks = [self.prose.mark("") for _ in parts]
        for mark, part in zip(marks, parts, strict=True):
            text = text.replace(f"{{{part.placeholder}}}", mark) if part.placeholder else text
        versions = self.prose.to_html(text, self.prose.form)
        whole = {}
        for language in joined([versions, *(part.html for part in parts)], ""):
            source = translated(versions, language)
            for mark, part in zip(marks, parts, strict=True):
                words = f"<div>{translated(part.html, language) if part.html else ''}</div>"
                source = source.replace(mark, words, 1) if mark in source else source + words
            if len(source) > LONGEST_HTML:
                raise CannotConvert(Message("Its texts are too long."))
            whole[language] = source
        return whole

    def finish(self, whole: dict[str, str], parts: Sequence[_ReadPart]) -> None:
        """Put the steps in the order of their boxes, and share the text out among them."""
        kept = {gap: s for gap, s in self.steps.items() if any(s is k for k in self.draft.steps)}
        kept = dict(sorted(kept.items(), key=lambda each: next(iter(whole.values())).find(each[0])))
        self.draft.steps = [step for step in kept.values() if step]
        own: dict[str, Texts] = {}
        for part in parts:
            gaps = kept.keys() & set("".join(part.html.values()))
            own |= dict.fromkeys(gaps, self.prose.from_html(part.html))
        self.draft.text = lay_out(self.prose.from_html(whole), kept, own)
        for step, label in self.labels:
            step["ask"] = in_unit(step["ask"], label)
        if len(self.draft.steps) == 1:
            self.add_feedback(self.question, self.draft.steps)
        elif any(
            field(self.question, f"{word}correctfeedback") for word in ("", "in", "partially")
        ):
            self.draft.lose(Message("The feedback on the question as a whole is not shown."))

    def fill(self, text: str) -> str:
        def shown(found: re.Match[str]) -> str:
            if found[1] and found[1].partition("[")[0] not in self.variables.values:
                return found[0]
            formula = found[1] or html.unescape(found[2])
            value = self.variables.value(parse_formula(formula))
            return found[0] if isinstance(value, list) else self.show(value)

        return _IN_TEXT.sub(shown, text)

    def show(self, term: Term) -> str:
        term = single(self.variables.named("shown", term.number if term.kind == "truth" else term))
        if isinstance(term.known, str):
            self.variables.charge(len(term.known) // 10)
            return term.known
        if term.known is not None or term.text == "pi":
            return self.prose.value(self.draft.derive("shown", term.text))
        return self.prose.value(term.text)

    def part(self, part: Element) -> dict[str, str]:
        """Add a part's steps, and return its HTML with marks for its values and boxes."""
        if field(part, "answertype") == _ALGEBRAIC:
            raise CannotConvert(Message("Its answer is an algebraic formula, not a number."))
        self.variables.run(parse_statements(field(part, "vars1")))
        value = self.variables.value(parse_formula(field(part, "answer")))
        right = [single(each).number for each in (value if isinstance(value, list) else [value])]
        if not 0 < len(right) <= MOST_STEPS - len(self.draft.steps):
            raise CannotConvert(Message("It has more than {n} answers.", n=MOST_STEPS))
        points = number(field(part, "answermark"), 1) / len(right)
        steps = [new_step(self.draft, f"x{len(self.draft.steps) + 1}", points) for _ in right]
        unit = self.unit(part)
        text = self.prose.raw(element := part.find("subqtext"))
        menus = {
            int(box): (name, how) for box, name, how in _BOX.findall(text) if name and box != "u"
        }
        self.mark(part, steps, right, unit)
        for index, step in enumerate(steps):
            if index in menus:
                self.make_menu(step, right[index], *menus[index])
            self.labels.append((step, unit.label))
        self.add_feedback(part, steps)
        form = self.prose.form if element is None else element.get("format", self.prose.form)
        return self.with_gaps(text, form, steps)

    def with_gaps(self, text: str, form: str, steps: Sequence[Spec]) -> dict[str, str]:
        """Each language may have its own copy of a box."""
        gaps = {str(index): self.prose.gap() for index in range(len(steps))}
        self.steps |= zip(gaps.values(), steps, strict=True)
        versions = self.prose.to_html(_BOX.sub(lambda box: gaps.get(box[1], ""), text), form)
        for language, source in versions.items():
            for gap in gaps.values():
                before, found, after = source.partition(gap)
                source = before + gap + after.replace(gap, "") if found else f"{source}<br>{gap}"
            versions[language] = source
        return versions

    def unit(self, part: Element) -> StepUnit:
        names = [" ".join(each.split())[:60] for each in field(part, "postunit").split("=")]
        multipliers = {name: 1.0 for name in names[:20] if name}
        penalty = number(field(part, "unitpenalty"), 1)
        if multipliers and field(part, "otherrule"):
            self.draft.lose(
                Message("Its own unit conversion rules are replaced by the standard ones.")
            )
        return step_unit(self.draft, multipliers, is_required=penalty > 0, credit=1 - penalty)

    def mark(self, part: Element, steps: list[Spec], right: list[Term], unit: StepUnit) -> None:
        grading = parse_statements(field(part, "vars2"))
        criterion = parse_formula(field(part, "correctness"))
        found: list[Band | None] = [None]
        with suppress(
            CannotConvert
        ):  # a limit may name the response, which only a condition can hold
            found = bands(criterion, grading, self.variables)
        best_first = sorted(filter(None, found), key=lambda band: -band.credit)
        if best_first and best_first[0].credit == 1 and (all(found) or steps[1:]):
            if not all(found):
                self.draft.lose(
                    Message("Only an answer within the tolerance of the model answer earns credit.")
                )
            if steps[1:]:
                self.draft.lose(
                    Message("Answer boxes that Moodle marks together are marked separately.")
                )
            for step, term in zip(steps, right, strict=True):
                answers = [
                    MoodleAnswer(term, *band[:3], is_strict=band.is_strict) for band in best_first
                ]
                step |= number_keys(self.draft, step["id"], answers, unit)
            return
        self.variables.values |= response_variables([unit.bare(s["id"]) for s in steps], right)
        self.variables.run(grading, inline=True)
        self.accept(self.variables.term(criterion), steps, right, unit)

    def accept(self, share: Term, steps: list[Spec], right: list[Term], unit: StepUnit) -> None:
        """Make free choices of the boxes. The last one carries the condition and the points."""
        if share.kind != "truth":
            self.draft.lose(Message("Its grading criterion gives no partial credit here."))
            share = binary(">=", share, literal(1))
        if steps[1:]:
            self.draft.lose(
                Message(
                    "For answer boxes that Moodle marks together, the last box carries the points."
                )
            )
        total = sum(float(step["points"]) for step in steps)
        for step, term in zip(steps, right, strict=True):
            always = f"{step['id']} == {step['id']}"
            step |= {"points": "0", "formula": unit.quantity(term), **unit.keys, "accept": always}
        is_named = re.search(rf"\b{steps[-1]['id']}\b", share.text)
        condition = share.text if is_named else f"{always} and ({share.text})"
        steps[-1] |= {"points": numeral(total), "accept": condition}

    def make_menu(self, step: Spec, index: Term, name: str, how: str) -> None:
        """The answer to a menu is the position of the right option in a list."""
        if "accept" in step or step.get("mistakes"):
            raise CannotConvert(Message("It has a drop-down menu with its own grading criterion."))
        items = [single(each) for each in self.variables.items(parse_formula(name))]
        ids = option_ids(len(items))
        texts = [self.prose.convert(self.show(each), inline=True) or plain("…") for each in items]
        for key in ("unit", "units", "unit_credit", "tolerance", "show_tolerance"):
            del step[key]
        formula = single(self.variables.entry([literal(each) for each in ids], index)).text
        step |= {
            "kind": "choice",
            "options": dict(zip(ids, texts, strict=True)),
            "formula": formula,
            "shuffle": how in ("MCS", "MCES") or None,
        }

    def add_feedback(self, part: Element, steps: Sequence[Spec]) -> None:
        def add(spec: Spec, key: str, tag: str) -> None:
            said = self.prose.of(part.find(tag), inline=key != "solution")
            spec[key] = joined([spec.get(key) or {}, said], " ")

        add(steps[-1], "solution", "feedback")
        for step in steps:
            add(step, "say_right", "correctfeedback")
            add(step, "say_wrong", "incorrectfeedback")
            for mistake in step.get("mistakes", ()):
                add(mistake, "say", "partiallycorrectfeedback")
