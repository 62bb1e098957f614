"""Planned changes: more workers, fewer workers, and a new language pack."""

import json
import re
import shutil

from ptzh.tables import DATA
from tests.harness.documents import MARK, assert_promise_kept, document, marked, mixed
from tests.harness.faulty import Faults
from tests.harness.feed import Feed
from tests.harness.processes import FAULTY_PONTE, ponte, wait_for


def test_scaling_from_one_worker_to_three_and_back_repeats_nothing(cluster, feed):
    source = mixed(10_000, seed=30)
    documents, submissions = [], []

    def keep_busy(condition=True):
        if sum(each not in feed.results for each in submissions) < 3:
            documents.append(next(source))
            submissions.extend(feed.send(documents[-1]))
        return condition

    stages = ("parse", "assemble")
    added = [(stage, cluster.add(stage)) for stage in stages for _ in range(2)]
    try:
        wait_for(lambda: keep_busy(all(map(cluster.shared_out, stages))), "three of each")
        wait_for(
            lambda: keep_busy(all(worker.metric("ponte_segments_total") for _, worker in added)),
            "every new worker to do some of the work",
        )
        for _, worker in added:
            worker.popen.terminate()
            wait_for(lambda worker=worker: keep_busy(not worker.running), "a worker to drain")
    finally:
        statuses = [cluster.remove(stage, worker) for stage, worker in added]
    assert statuses == [0] * 4
    assert assert_promise_kept(feed, documents, submissions) == 0


def test_sigterm_drains_the_work_in_hand(cluster, feed, tmp_path):
    faults = Faults(tmp_path)
    faults.set("assemble", "hang", MARK)
    assert cluster.remove("assemble") == 0
    try:
        worker = cluster.add("assemble", FAULTY_PONTE, FAULTS=faults.path)
        documents = [document("before", 3), marked("in-hand"), document("after", 3)]
        submissions = feed.send(*documents)
        wait_for(lambda: faults.hung([worker]), "the worker to be in mid-batch")
        worker.popen.terminate()
        faults.clear()
        assert cluster.remove("assemble") == 0
        assert feed.wait([submissions[1]])[0]["status"] == "translated"
    finally:
        wait_for(cluster.add("assemble").ready, "the next assembler")
    assert assert_promise_kept(feed, documents, submissions) == 0


def test_a_rolling_upgrade_with_workers_on_different_language_packs(new_cluster, tmp_path):
    data = shutil.copytree(DATA, tmp_path / "data")
    upgrade_grammar(data / "grammar")
    sent = document("upgraded", 34)
    sent["text"] += "\n\nnavio navio"
    old, new = (
        json.loads(ponte("translate", "--json", input=sent["text"], **settings).stdout)
        for settings in ({}, {"PONTE_DATA": data})
    )
    assert old["packs"] != new["packs"]
    assert old["text"] != new["text"]

    cluster = new_cluster().start()
    with Feed(cluster) as feed:
        # The generator writes the text, so its pack is the one that a result must match.
        for stage, expected in (("parse", old), ("generate", new), ("lookup", new)):
            during = feed.send(sent)
            cluster.add(stage, PONTE_DATA=data)
            wait_for(lambda stage=stage: cluster.shared_out(stage), "old and new side by side")
            during += feed.send(sent, sent)
            for result in feed.wait(during):
                for ours, *theirs in zip(*(r["segments"] for r in (result, old, new)), strict=True):
                    assert ours in theirs
            assert cluster.remove(stage, cluster.workers[stage][0]) == 0
            [after] = feed.translate(sent)
            assert (after["text"], after["packs"]) == (expected["text"], expected["packs"])


def upgrade_grammar(folder):
    """A new first rule, which also renumbers all the others."""
    main = folder / "ptzh.csg"
    text = main.read_text()
    start = re.search(r"^start (\w+)", text, re.MULTILINE)[1]
    rule = f'{start} -> "navio" "navio" {{[新規則]}} +50'
    main.write_text(text.replace('include "features.csg"', f'include "features.csg"\n{rule}', 1))
