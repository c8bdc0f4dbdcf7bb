"""Why a text is not read as a vector."""

from grader.language import Message
from grader.quantities.refusals import Refusal, RefusalText

NOT_A_VECTOR = RefusalText(
    "not-a-vector",
    Refusal.NOT_A_VECTOR,
    Message(
        "“{typed}” could not be read as a vector. Type two or three components in brackets, with "
        "semicolons between them, or a sum with unit vectors."
    ),
)
NEEDS_UNIT_VECTOR = RefusalText(
    "needs-unit-vector",
    Refusal.NOT_A_VECTOR,
    Message("“{typed}” needs exactly one unit vector, after its value. Use {vectors}."),
)
DOUBTFUL_COMMAS = RefusalText(
    "vector-commas",
    Refusal.AMBIGUOUS,
    Message(
        "In “{typed}”, a comma could be part of a number. Put semicolons between the components, "
        "as in (1; 2; 0)."
    ),
)
ANGLE_AS_COMPONENT = RefusalText(
    "angle-as-component",
    Refusal.AMBIGUOUS,
    Message(
        "“{typed}” is an angle, not a component. For a magnitude and a direction, type ∠ or @ "
        "between them, as in 50 N @ 30°."
    ),
)
COMPONENT_NEEDS_UNIT = RefusalText(
    "component-needs-unit", Refusal.MISSING_UNIT, Message("Add the unit of “{typed}”.")
)
COMPONENT_NOT_A_NUMBER = RefusalText(
    "component-not-a-number",
    Refusal.NOT_A_NUMBER,
    Message("“{typed}” could not be read as a number. Give each component in numbers."),
)
TWO_UNITS = RefusalText(
    "component-with-two-units",
    Refusal.AMBIGUOUS,
    Message("“{typed}” already has a unit. Give a unit to each component, or one to them all."),
)
TERM_OF_OTHER_DIMENSION = RefusalText(
    "term-of-other-dimension",
    Refusal.WRONG_DIMENSION,
    Message("The unit of “{typed}” does not measure the quantity asked for."),
)
VECTOR_TOO_LONG = RefusalText(
    "vector-too-long",
    Refusal.TOO_LONG,
    Message("A vector can have at most {characters} characters and {terms} terms."),
)
WORDS_IN_COMPONENT = RefusalText(
    "words-in-component",
    Refusal.AMBIGUOUS,
    Message(
        "Type “{typed}” without words. Its sign and its place in the vector give its direction."
    ),
)
TOO_MANY_TURNS = RefusalText(
    "vector-too-long-when-turned",
    Refusal.TOO_LONG,
    Message("This vector is too long to compare. Simplify it, or use fewer frames."),
)
