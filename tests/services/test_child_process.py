import os
import time
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait

import pytest

from grader import load_question
from grader.questions.model.findings import QuestionError
from grader.services import child_process


def test_work_that_overruns_is_stopped_and_the_next_goes_on():
    with pytest.raises(child_process.Unfinished):
        child_process.run(1, time.sleep, 600, seconds=0.2)
    child = child_process.run(1, os.getpid)
    assert child != os.getpid()
    assert child_process.run(1, os.getpid) == child


def test_work_that_only_computes_is_stopped_too():
    with pytest.raises(child_process.Unfinished):
        child_process.run(1, sum, range(10**18), seconds=0.5)


def test_a_questions_fault_comes_back_as_it_was_raised():
    with pytest.raises(QuestionError, match="No question has this id"):
        child_process.run(1, load_question, "no-such-question")


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_teacher_has_one_task_running_and_one_waiting_while_others_go_on(tmp_path):
    gate = tmp_path / "gate"
    os.mkfifo(gate)
    with ThreadPoolExecutor(3) as threads:
        tasks = [threads.submit(child_process.run, 1, os.open, gate, os.O_RDONLY) for _ in range(3)]
        (refused,), admitted = wait(tasks, return_when=FIRST_COMPLETED)
        assert isinstance(refused.exception(), child_process.Busy)
        assert child_process.run(2, abs, -2) == 2
        assert not any(task.done() for task in admitted)
        with gate.open("w"):
            assert all(task.result() > 2 for task in admitted)
