"""The bank's questions, each loaded once for all the tests that go through them."""

from functools import cache

from grader import load_question

bank_question = cache(load_question)
