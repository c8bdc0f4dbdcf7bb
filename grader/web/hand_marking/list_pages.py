"""The list of an assignment's queues, and the list in which a marked answer is found again."""

from flask import render_template, request

from grader.questions.display.statement import title_of
from grader.services.hand_marking.queue_lists import ListedAnswer, get_answers, get_queues
from grader.web.common.current import database
from grader.web.common.sessions import signed_in
from grader.web.hand_marking.addresses import asked_group, asked_queue, hides_names


def queues(key: str) -> str:
    assignment, found = get_queues(database(), signed_in(), key, asked_group())
    return render_template(
        "hand_marking/queues.html", assignment=assignment, queues=found, title_of=title_of
    )


def answers(key: str, item_id: int, step_id: str) -> str:
    address, search = asked_queue(key, item_id, step_id), request.args.get("q", "").strip()
    queue, listed = get_answers(database(), signed_in(), address, hides_names=hides_names())
    return render_template(
        "hand_marking/answers.html",
        assignment=queue.assignment,
        queue=queue,
        search=search,
        answers=[each for each in listed if search.casefold() in _words_of(each)],
    )


def _words_of(answer: ListedAnswer) -> str:
    comment = answer.mark.comment if answer.mark else ""
    return f"{answer.name or ''}\n{answer.content.text}\n{comment}".casefold()
