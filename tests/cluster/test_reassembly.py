"""The assembler's state, as a function of its log."""

import random
from dataclasses import replace

import pytest

from ponte.errors import PonteError
from ponte.workers.envelope import Envelope
from ponte.workers.reassembly import Reassembly


def head(offset, chunks, cut="a", accepted=None):
    return Envelope("head", 0, offset, accepted or 1000 + offset, 0, "same", "", cut, chunks)


def chunk(of, index):
    return replace(of, kind="chunk", index=index)


def outcomes(log, start=0, seen=None):
    """What each offset closes, and the restart point after each."""
    state, closed, restarts = Reassembly({0: dict(seen or {})}), {}, {}
    for offset, envelope in list(enumerate(log))[start:]:
        for each in state.add(0, offset, 0, envelope, f"{envelope.cut}{offset}".encode()):
            closed.setdefault(offset, []).append((each.head.offset, each.parts, each.error))
        restarts[offset + 1] = state.restart_point(0, offset + 1)
    assert state.pending == 0
    return closed, restarts


def messy_log(rng):
    """Heads first appear in order and before their chunks. All else may repeat, in any order."""
    log, owed = [], []
    for offset in range(30):
        log.append(opened := head(offset, rng.randrange(4)))
        owed += [chunk(opened, index) for index in range(opened.chunks)]
        if rng.random() < 0.2:
            owed.append(chunk(opened, 0).failed("parse", PonteError("stage_error", "")))
        rng.shuffle(owed)
        while owed and rng.random() < 0.6:
            log.append(owed.pop())
        log += rng.choices(log, k=rng.randrange(3))
    return log + owed


@pytest.mark.parametrize("seed", range(5))
def test_each_submission_closes_once_and_alike_after_a_restart_at_any_offset(seed):
    log = messy_log(random.Random(seed))
    closed, restarts = outcomes(log)
    assert sorted(each[0] for at in closed.values() for each in at) == list(range(30))
    for done, (offset, seen) in restarts.items():
        again, _ = outcomes(log, offset, seen)
        later = {at for at in closed.keys() | again.keys() if at >= done}
        assert {at: again.get(at) for at in later} == {at: closed.get(at) for at in later}


def test_the_first_copy_of_a_chunk_is_kept():
    first = head(0, 2)
    closed, _ = outcomes([first, chunk(first, 1), chunk(first, 1), chunk(first, 0)])
    assert closed == {3: [(0, [b"a0", b"a3", b"a1"], None)]}


def test_two_segmentations_of_one_submission_never_mix():
    old, new = head(0, 2, "a"), head(0, 2, "b")
    closed, _ = outcomes([old, chunk(old, 0), new, chunk(new, 1), chunk(new, 0), chunk(old, 1)])
    assert closed == {4: [(0, [b"b2", b"b4", b"b3"], None)]}


def test_an_expiry_fails_only_what_was_opened_before_it_was_decided():
    old, young, cause = head(0, 1), head(1, 1), {"code": "incomplete"}
    expiry = Envelope("expiry", 0, 1, 0, 0, error=cause)
    closed, _ = outcomes([old, young, expiry, chunk(old, 0), chunk(young, 0)])
    assert closed == {2: [(0, [], cause)], 4: [(1, [b"a1", b"a4"], None)]}


def test_a_documents_topic_made_anew_is_not_taken_for_a_replay():
    closed, _ = outcomes([head(5, 0), head(0, 0, accepted=9000), head(1, 0, accepted=9000)])
    assert list(closed) == [0, 1, 2]
