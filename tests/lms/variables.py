"""The substitution variables that depend on who launches what."""

import json

_DATES = {
    "opens": "$ResourceLink.available.{}startDateTime",
    "due": "$ResourceLink.submission.{}endDateTime",
    "closes": "$ResourceLink.available.{}endDateTime",
}


def standard(person, activity):
    """The class's dates and the user's own are apart, and one that is not set is empty."""
    known = {}
    for whose, dates in (("", activity.dates), ("user.", activity.overrides.get(person, {}))):
        for name, variable in _DATES.items():
            known[variable.format(whose)] = dates[name].isoformat() if name in dates else ""
    return known


def canvas_dates(person, activity):
    """A student gets their own dates, and a teacher the most lenient of anyone's.

    A date that is not set keeps its variable's name.
    """
    if activity.course.roles[person] in ("Instructor", "Assistant"):
        seen = [activity.dates, *(activity.dates | own for own in activity.overrides.values())]
    else:
        seen = [activity.dates | activity.overrides.get(person, {})]
    known = {}
    for name, variable in _DATES.items():
        if all(name in each for each in seen):
            at = (min if name == "opens" else max)(each[name] for each in seen)
            known[variable.format("")] = at.isoformat(timespec="milliseconds")
    return known


def canvas_sections(person, course):
    sections = sorted(course.sections.get(person, {}).items(), key=lambda each: int(each[0]))
    return {
        "$Canvas.course.sectionIds": ",".join(number for number, _ in sections),
        "$com.instructure.User.sectionNames": json.dumps([name for _, name in sections]),
    }
