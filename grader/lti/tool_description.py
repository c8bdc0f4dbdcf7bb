"""What the tool says of itself to every platform."""

NAME = "stepgrader"
DESCRIPTION = "Machine-design homework, marked step by step"
DATE_PARAMETERS = {
    "opens_at": "$ResourceLink.available.startDateTime",
    "due_at": "$ResourceLink.submission.endDateTime",
    "closes_at": "$ResourceLink.available.endDateTime",
    "own_opens_at": "$ResourceLink.available.user.startDateTime",
    "own_due_at": "$ResourceLink.submission.user.endDateTime",
    "own_closes_at": "$ResourceLink.available.user.endDateTime",
}
#: The variables that we ask for. A platform leaves those that it lacks as they are.
CUSTOM_PARAMETERS = {
    "course_history": "$Context.id.history",
    "groups": "$Moodle.Person.userGroupIds",
    "sections": "$Canvas.course.sectionIds",
    "time_zone": "$Person.address.timezone",
    **DATE_PARAMETERS,
}
#: Without the variables of Moodle and Canvas.
STANDARD_PARAMETERS = {
    name: variable
    for name, variable in CUSTOM_PARAMETERS.items()
    if not variable.startswith(("$Moodle.", "$Canvas.", "$com.instructure."))
}
