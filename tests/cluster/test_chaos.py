from tests.harness.chaos import run_chaos


def test_a_short_seeded_chaos_run_keeps_the_promise(broker, tmp_path):
    # The shared broker must stay up; test_broker_faults.py restarts one of its own.
    counts = run_chaos(broker, tmp_path, 150, 5, seed=7, kinds=("kill", "pause", "terminate"))
    del counts["repeated"]
    assert counts == {"lost": 0, "wrong": 0, "falsely failed": 0}
