"""A launch's nonce is used in the transaction that records it."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from grader.lti.errors import LaunchRefused
from grader.services.lms.record_launch import record_launch
from grader.services.lms.verify_launch import VerifiedLaunch
from tests.support.classroom import Classroom


def test_of_the_same_launch_sent_four_times_at_once_only_one_gets_in(database):
    room = Classroom(database)
    verified = VerifiedLaunch(room.platform_id, replace(room.launch, user_id="a"), nonce="once")
    with ThreadPoolExecutor(4) as threads:
        launches = [threads.submit(record_launch, database, verified) for _ in range(4)]
    refusals = [each.exception() for each in launches if each.exception()]
    assert [type(each) for each in refusals] == [LaunchRefused] * 3
    assert "already been used" in str(refusals[0])
