"""The reasons why an answer cannot be read that several kinds give."""

from grader.language import Message
from grader.quantities.refusals import Refusal, RefusalText

NOT_AMONG = RefusalText(
    "word-not-among", Refusal.NOT_AN_OPTION, Message("“{word}” is not one of: {known}.")
)
