"""The settings of an assignment, to and from the fields of their form."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from flask import abort, request
from pydantic import TypeAdapter, ValidationError

from grader.language import Message
from grader.services.errors import Invalid
from grader.services.grading.policy import Mode, Policy, Solutions
from grader.services.teacher.settings import QuestionSlot, Settings
from grader.services.teacher.settings_merge import SettingsClash
from grader.services.time_zones import write_time, zone_names
from grader.web.common import form_fields
from grader.web.common.form_fields import BadField
from grader.web.teacher.setting_labels import LABELS, RULES, TIMES, Control, SettingField

#: The settings in which the modes differ.
OF_THE_MODE = [name for name in RULES if len({getattr(Policy.of(m), name) for m in Mode}) > 1]
_CHOOSE = Message("Choose one from the list.")
_AS_JSON = TypeAdapter(Settings)


def values(current: Settings, problem: Invalid | None) -> dict[str, str]:
    """Return the text of each field: what was sent, if anything was, or else what is stored."""
    if isinstance(problem, SettingsClash):
        kept = {place.question for place in problem.merged.places}
        gone = [place for place in current.places if place.question not in kept]
        removed = {f"remove.{place.question}": "on" for place in gone}
        return _place_texts(current.places) | filled_in(problem.merged) | removed | _noted(current)
    if not request.form:
        return filled_in(current) | _noted(current)
    before = opened(current)
    known = {place.question for place in before.places}
    added = [place for place in current.places if place.question not in known]
    places = [*before.places, *added]
    unsent = [place for place in places if f"weight.{place.question}" not in request.form]
    texts = _place_texts(unsent, len(places) - len(unsent) + 1) | request.form.to_dict()
    return texts | _noted(replace(before, places=places))


def opened(current: Settings) -> Settings:
    """Return the settings as the form first showed them. A program need not say."""
    if "opened" not in request.form:
        return current
    try:
        return _AS_JSON.validate_json(request.form["opened"])
    except ValidationError:
        abort(400)


def filled_in(settings: Settings) -> dict[str, str]:
    """Return the text of each field. A box that is not ticked has none."""
    texts = {"time_zone": settings.time_zone, **_policy_texts(settings.policy)}
    texts |= {name: write_time(at, settings.time_zone) for name, at in settings.dates.items()}
    return texts | _place_texts(settings.places)


def mode_defaults(mode: Mode) -> dict[str, str]:
    texts = _policy_texts(Policy.of(mode))
    return {name: texts[name] for name in [*OF_THE_MODE, "defaults_of"]}


def read(before: Settings, from_lms: Collection[str] = ()) -> Settings:
    """A date that is left alone keeps its seconds. One `from_lms` keeps its moment in any zone."""
    zone = request.form.get("time_zone", "")
    if zone not in zone_names():
        raise BadField("time_zone", LABELS["time_zone"], _CHOOSE)
    places, policy = _places(before), _policy(before.policy)
    dates = {
        name: form_fields.time(name, rule.label, zone, is_deadline=name != "opens_at")
        for name, rule in TIMES.items()
    }
    for name, at in before.dates.items():
        is_untouched = request.form.get(name) == write_time(at, before.time_zone)
        if is_untouched and (zone == before.time_zone or name in from_lms):
            dates[name] = at
    return Settings(places, policy, zone, dates)


def _noted(settings: Settings) -> dict[str, str]:
    return {"opened": _AS_JSON.dump_json(settings).decode()}


def _place_texts(places: Sequence[QuestionSlot], first: int = 1) -> dict[str, str]:
    texts = {}
    for position, place in enumerate(places, first):
        texts[f"position.{place.question}"] = str(position)
        texts[f"weight.{place.question}"] = form_fields.written(place.weight)
        texts[f"pooled.{place.question}"] = "on" if place.is_pooled else ""
    return texts


def _places(before: Settings) -> list[QuestionSlot]:
    """Order the questions by the numbers typed. One that was moved wins a tie."""
    ranked = []
    for was_at, place in enumerate(before.places, 1):
        item = place.question
        if f"weight.{item}" not in request.form:  # added since this form was opened
            ranked.append(((float(was_at), 0.0), place))
        elif not form_fields.is_filled(f"remove.{item}"):
            at = form_fields.number(f"position.{item}", Message("Order"), 0, 1000)
            weight = form_fields.number(f"weight.{item}", Message("Weight"), 0.01, 1000)
            place = QuestionSlot(item, weight, form_fields.is_filled(f"pooled.{item}"))
            ranked.append(((at, at - was_at), place))
    kept = [place for _, place in sorted(ranked, key=lambda each: each[0])]
    return kept + [QuestionSlot(name) for name in request.form.getlist("question")]


def _policy(before: Policy) -> Policy:
    if request.form.get("mode") not in list(Mode):
        raise BadField("mode", LABELS["mode"], _CHOOSE)
    mode = Mode(request.form["mode"])
    policy = Policy(mode, **{name: _value(name, rule) for name, rule in RULES.items()})
    if request.form.get("defaults_of", before.mode) == mode:
        return policy
    # No script has filled in the new mode's defaults. They yield to what the teacher changed.
    untouched = [name for name in OF_THE_MODE if getattr(policy, name) == getattr(before, name)]
    return replace(policy, **{name: getattr(Policy.of(mode), name) for name in untouched})


def _value(name: str, rule: SettingField) -> Any:
    if rule.control is Control.SWITCH:
        return form_fields.is_filled(name)
    if rule.control is Control.MENU:
        if request.form.get(name) not in list(Solutions):
            raise BadField(name, rule.label, _CHOOSE)
        return Solutions(request.form[name])
    if rule.control is Control.SHARE:
        return round(form_fields.number(name, rule.label, rule.least, rule.most) / 100, 12)
    if rule.control is Control.LIMIT and not form_fields.is_filled(name):
        return None
    return form_fields.count(name, rule.label, rule.least, rule.most)


def _policy_texts(policy: Policy) -> dict[str, str]:
    texts = {name: _text(rule, getattr(policy, name)) for name, rule in RULES.items()}
    return texts | {"mode": policy.mode, "defaults_of": policy.mode}


def _text(rule: SettingField, value: Any) -> str:
    if rule.control is Control.SWITCH:
        return "on" if value else ""
    if rule.control is Control.MENU:
        return str(value)
    return form_fields.written(value * 100 if rule.control is Control.SHARE else value)
