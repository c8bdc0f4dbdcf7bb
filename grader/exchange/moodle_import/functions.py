"""PHP's functions of numbers, and the Formulas plug-in's, in terms of ours."""

from grader.exchange.moodle_import.formula_builder import Term, binary, call, filled
from grader.exchange.moodle_import.report import CannotConvert
from grader.language import Message

#: By name and number of arguments.
_SAME = {
    *((name, 1) for name in ("sin", "cos", "tan", "sqrt", "exp", "log", "log10", "abs")),
    *(("ceil", 1), ("floor", 1), ("round", 1), ("round", 2), ("hypot", 2)),
}
_ANGLES = {("asin", 1), ("acos", 1), ("atan", 1), ("atan2", 2)}
_TEMPLATES = {
    ("deg2rad", 1): "{0} * pi / 180",
    ("rad2deg", 1): "{0} * 180 / pi",
    ("log", 2): "log({0}) / log({1})",
    ("ln", 1): "log({0})",
    ("lg", 1): "log10({0})",
    ("lb", 1): "log({0}) / log(2)",
    ("expm1", 1): "(exp({0}) - 1)",
    ("log1p", 1): "log(1 + {0})",
    ("sinh", 1): "(exp({0}) - exp(-{0})) / 2",
    ("cosh", 1): "(exp({0}) + exp(-{0})) / 2",
    ("tanh", 1): "(1 - 2 / (exp(min(2 * {0}, 700)) + 1))",
    ("asinh", 1): "(1 if {0} >= 0 else -1) * log(abs({0}) + sqrt({0}^2 + 1))",
    ("acosh", 1): "log({0} + sqrt({0}^2 - 1))",
    ("atanh", 1): "log((1 + {0}) / (1 - {0})) / 2",
    ("fmod", 2): "(1 if {0} >= 0 else -1) * (abs({0}) % abs({1}))",
    ("floored_mod", 2): "{0} % {1}",
    ("sigfig", 2): "(round({0}, {1} - 1 - floor(log10(abs({0})))) if {0} != 0 else 0)",
}
#: The bases from which and to which a number's digits are rewritten, and how many digits are.
_BASES = {
    "decbin": (2, 10, 15),
    "bindec": (10, 2, 15),
    "decoct": (8, 10, 12),
    "octdec": (10, 8, 12),
}


def applied(name: str, arguments: list[Term]) -> Term:
    signature = name, len(arguments)
    if signature == ("pi", 0):
        return Term("pi")
    if signature == ("pow", 2):
        return binary("**", *arguments)
    if name in ("min", "max") and arguments:
        return call(name, *arguments) if arguments[1:] else arguments[0]
    if signature in _SAME:
        return call(name, *arguments)
    if signature in _ANGLES:  # for Moodle, an angle is a bare number
        return call("rad", call(name, *arguments))
    if signature in _TEMPLATES:
        return filled(_TEMPLATES[signature], *arguments)
    if name in _BASES and len(arguments) == 1:
        read, written, count = _BASES[name]
        digits = " + ".join(f"{{0}} // {read**n} % {read} * {written**n}" for n in range(count))
        # The root is undefined, and so the question refused, where the digits would not suffice.
        return filled(f"({digits} + 0 * sqrt({{0}} * ({read**count - 1} - {{0}})))", *arguments)
    raise no_such_function(name)


def no_such_function(name: str) -> CannotConvert:
    return CannotConvert(
        Message("It uses the function {name}, which has no equivalent here.", name=name)
    )
