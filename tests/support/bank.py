"""The bank's questions, each loaded once for all the tests that go through them."""

from functools import cache

from grader import load_question

bank_question = cache(load_question)


def lost_steps(variant, answers, locale="en"):
    """Name the steps that lose points, apart from those that only a teacher can mark."""
    marked = variant.mark(answers, locale).steps
    automatic = (step.id for step in variant.model.steps if not step.rubric)
    return {name for name in automatic if marked[name].points < marked[name].possible}
