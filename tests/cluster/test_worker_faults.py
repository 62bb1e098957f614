"""Workers die, stall, come and go; every submission still gets its one outcome."""

import json

import pytest

from tests.harness.documents import MARK, assert_promise_kept, document, marked, mixed
from tests.harness.processes import STAGES, get, wait_for


def load_with_mark(seed):
    documents = list(mixed(24, seed))
    documents.insert(12, marked(f"marked-{seed}", 40))
    return documents


def hang(rig, stage, documents):
    """Send the documents; returns their submissions, and the worker caught in mid-batch."""
    rig.faults.set(stage, "hang", MARK)
    submissions = rig.feed.send(*documents)
    return submissions, wait_for(lambda: rig.faults.hung(rig.cluster.workers[stage]), "the hang")


@pytest.mark.parametrize("stage", STAGES)
def test_kill_9_under_load(rig, stage):
    documents = load_with_mark(STAGES.index(stage))
    submissions, worker = hang(rig, stage, documents)
    worker.kill()
    assert submissions[12] not in rig.feed.results
    rig.faults.clear()
    worker.start()
    assert_promise_kept(rig.feed, documents, submissions)


def test_kill_9_of_the_assembler_while_it_holds_half_finished_documents(rig):
    [assembler], [generator] = rig.cluster.workers["assemble"], rig.cluster.workers["generate"]
    documents = [marked(f"half-{n}", 40) for n in range(3)]
    before = sum(rig.feed.ends("assemble").values())
    submissions, _ = hang(rig, "generate", documents)
    wait_for(lambda: assembler.metric("ponte_pending_documents") == 3, "three open documents")
    assert sum(rig.feed.ends("assemble").values()) >= before + 3
    for _ in range(2):
        assembler.kill()
        assembler.start()
        wait_for(assembler.ready, "the assembler")
        wait_for(lambda: assembler.metric("ponte_pending_documents") == 3, "them to be open again")
    rig.faults.clear()
    assert generator.running
    assert assert_promise_kept(rig.feed, documents, submissions) == 0


def test_a_replayed_chunk_of_a_finished_document_starts_nothing(rig):
    documents = [document(f"done-{n}", 40) for n in range(3)]
    starts = rig.feed.ends("documents")
    submissions = rig.feed.send(*documents)
    repeats = assert_promise_kept(rig.feed, documents, submissions)
    written = sum(rig.feed.ends("assemble").values())
    assert rig.cluster.remove("segment") == rig.cluster.remove("assemble") == 0
    rig.feed.move_group("segment", starts)
    rig.cluster.add("segment")
    assembler = rig.cluster.add("assemble")
    assert assert_promise_kept(rig.feed, documents, submissions) == repeats
    assert sum(rig.feed.ends("assemble").values()) >= written + 3 * 3
    assert assembler.metric("ponte_pending_documents") == 0
    assert not any(each in rig.feed.letters for each in submissions)


@pytest.mark.parametrize("stage", ["parse", "assemble"])
def test_a_paused_worker_wakes_after_a_rebalance(rig, stage):
    documents = load_with_mark(10 + STAGES.index(stage))
    submissions, sleeper = hang(rig, stage, documents)
    sleeper.pause()
    rig.faults.clear()
    rig.cluster.add(stage)
    rig.feed.wait(submissions)
    sleeper.resume()
    wait_for(lambda: rig.cluster.shared_out(stage) and sleeper.ready(), "it to join again")
    later = list(mixed(12, 20))
    assert_promise_kept(rig.feed, documents + later, submissions + rig.feed.send(*later))


def test_a_message_that_raises_is_a_dead_letter_and_is_replayed_after_a_fix(rig):
    sent = {}
    for stage in STAGES:
        rig.faults.set(stage, "raise", MARK)
        sent[stage] = marked(f"raises-{stage}", 34) | {"metadata": [stage]}
        bad, good = rig.feed.translate(sent[stage], document("beside", 2))
        assert (bad["status"], bad["error"]["code"]) == ("failed", "stage_error")
        assert (bad["metadata"], good["status"]) == ([stage], "translated")
        [letter] = wait_for(lambda bad=bad: rig.feed.letters.get(bad["submission"]), "the letter")
        assert (letter["stage"], json.loads(letter["record"])) == (stage, sent[stage])
    rig.faults.clear()
    replay(rig, "stage_error", list(sent.values()))


@pytest.mark.parametrize("stage", ["parse", "assemble"])
def test_a_message_that_kills_the_process_is_a_dead_letter_and_is_replayed(rig, stage):
    rig.faults.set(stage, "die", MARK)
    poison, others = marked(f"kills-{stage}"), [document(f"near-{n}", 2) for n in range(6)]
    submissions = rig.feed.send(*others[:3], poison, *others[3:], partition=0)
    bad = submissions.pop(3)
    assert_promise_kept(rig.feed, others, submissions, rig.cluster.revive)
    assert {result["error"]["code"] for result in rig.feed.results[bad]} == {"stage_crashed"}
    assert rig.feed.letters[bad][0]["stage"] == stage
    rig.faults.clear()
    replay(rig, "stage_crashed", [poison])


def test_a_message_that_outlasts_the_session_each_time_is_not_replayed_for_ever(rig):
    assert rig.cluster.remove("segment") == 0
    rig.cluster.add("segment", PONTE_MAX_CRASHES=1)
    rig.faults.set("segment", "freeze", MARK)
    frozen, after = rig.feed.wait(
        rig.feed.send(marked("frozen"), document("after", 1), partition=0)
    )
    # Its chunks may go out before the worker learns that it was evicted.
    assert frozen["status"] == "translated" or frozen["error"]["code"] == "stage_crashed"
    rig.feed.settle()
    assert (len(rig.feed.results[frozen["submission"]]), after["status"]) == (1, "translated")
    assert rig.cluster.remove("segment") == 0


def test_a_document_that_lost_a_chunk_expires_into_a_failure_and_is_replayed(rig):
    assert rig.cluster.remove("lookup") == 0
    before = sum(rig.feed.ends("lookup").values())
    lost = document("lost", 1)
    [submission] = rig.feed.send(lost)
    wait_for(lambda: sum(rig.feed.ends("lookup").values()) > before, "its chunk")
    rig.feed.move_group("lookup", rig.feed.ends("lookup"))
    rig.cluster.add("lookup")
    [result] = rig.feed.wait([submission])
    assert (result["status"], result["error"]["code"]) == ("failed", "incomplete")
    rig.feed.settle()
    replay(rig, "incomplete", [lost])


def test_liveness_fails_on_lag_without_progress_and_not_when_idle(rig):
    assert rig.cluster.remove("lookup") == 0
    worker = rig.cluster.add("lookup", PONTE_STALL_TIMEOUT=1)
    documents = [marked("stuck")]
    submissions, _ = hang(rig, "lookup", documents)
    wait_for(lambda: get(worker.port, "/health")[0] == 503, "liveness to fail")
    rig.faults.clear()
    assert_promise_kept(rig.feed, documents, submissions)
    wait_for(lambda: get(worker.port, "/health")[0] == 200, "liveness to pass")
    assert rig.cluster.remove("lookup") == 0


def replay(rig, code, documents):
    def listed(*options):
        done = rig.cluster.ponte("dead-letters", "list", "--code", code, *options)
        return [line.split("\t")[2] for line in done.stdout.splitlines()]

    ids = [each["id"] for each in documents]
    assert listed() == ids
    done = rig.cluster.ponte("dead-letters", "replay", "--code", code)
    assert (done.returncode, done.stderr) == (0, f"{len(ids)} replayed\n")
    rows = [line.split("\t") for line in done.stdout.splitlines()]
    assert all(old != new for _, old, new in rows)
    assert_promise_kept(rig.feed, documents, [new for _, _, new in rows])
    assert listed() == []
    assert listed("--all")[-len(ids) :] == ids
