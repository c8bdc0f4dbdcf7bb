"""What the tool says of itself to every platform."""

NAME = "stepgrader"
DESCRIPTION = "Machine-design homework, marked step by step"
#: The variables that we ask for. A platform leaves those that it lacks as they are.
CUSTOM_PARAMETERS = {
    "course_history": "$Context.id.history",
    "groups": "$Moodle.Person.userGroupIds",
    "sections": "$Canvas.course.sectionIds",
    "time_zone": "$Person.address.timezone",
}
