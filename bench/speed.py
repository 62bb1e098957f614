"""Ponte's speed beside Apertium's, and what Kafka adds to it.

    python bench/speed.py DATA [--no-kafka]

DATA holds parallel/news.dev.tsv and text/codigo-civil-1966.txt. The peers are Debian's
apertium-por-cat and apertium-es-pt. The sentence cache is off.
The status is 1 if a figure misses what it must reach.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from ptzh.pair import load_pair
from ptzh.portuguese.sentences import split

PONTE = [sys.executable, "-m", "ponte"]
TRANSLATE = [*PONTE, "translate"]
LINES = [*TRANSLATE, "--lines", "--jobs", "1"]
ROUNDS = 7


@dataclass
class Row:
    """`must` and `aim` are the least that will do if positive, and the most if negative."""

    name: str
    value: float
    must: float = 0
    aim: float = 0


@dataclass
class Run:
    output: bytes
    cpu: float
    wall: float
    megabytes: float


def run(command: list[str], text: str, **variables: str) -> Run:
    """The whole process and its children, user and system time together."""
    environment = os.environ | {"PONTE_SENTENCE_CACHE": "0"} | variables
    with tempfile.TemporaryFile() as source, tempfile.TemporaryFile() as target:
        source.write(text.encode())
        source.seek(0)
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=source, stdout=target, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            sys.exit(f"{' '.join(command)} failed")
        target.seek(0)
        return Run(target.read(), usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss / 1000)


def against_peers(lines: list[str]) -> list[Row]:
    text = "\n".join(lines) + "\n"
    commands = {"ponte": LINES} | {pair: ["apertium", pair] for pair in ("por-cat", "pt-es")}
    rounds = [{name: run(c, text).cpu for name, c in commands.items()} for _ in range(ROUNDS)]
    speed = {name: len(text.split()) / median(r[name] for r in rounds) for name in commands}
    return [
        *(Row(f"Words per CPU second, {name}", value) for name, value in speed.items()),
        Row("Ponte over por-cat", speed["ponte"] / speed["por-cat"], must=1.0),
        Row("The same in its worst round", min(r["por-cat"] / r["ponte"] for r in rounds)),
        Row("Ponte over pt-es", speed["ponte"] / speed["pt-es"], aim=1.0),
    ]


def long_document(text: str) -> list[Row]:
    rounds = [[run([*TRANSLATE, "--jobs", jobs], text) for jobs in "12"] for _ in range(ROUNDS)]
    one, two = sorted(rounds, key=lambda runs: runs[0].wall / runs[1].wall)[ROUNDS // 2]
    result = json.loads(run([*TRANSLATE, "--json"], text).output)
    sources = "".join(segment["source"] for segment in result["segments"])
    lost = sum(map(str.isalpha, text)) - sum(map(str.isalpha, sources))
    if lost or one.output != two.output or not all(s["target"] for s in result["segments"]):
        sys.exit(f"the long document is not translated whole: {lost} letters are in no segment")
    seconds = median(runs[0].wall for runs in rounds)
    return [
        Row("Civil Code, words per second on one core", len(text.split()) / seconds, 1000),
        Row("Civil Code, peak memory in MB", one.megabytes, -500),
        Row("Civil Code, --jobs 2 over --jobs 1", one.wall / two.wall, 1.7, 1.9),
    ]


def starting() -> list[Row]:
    sentence = "O prazo termina hoje."
    with tempfile.TemporaryDirectory() as cache:
        first = run(TRANSLATE, sentence, PONTE_CACHE=cache).wall
    later = median(run(TRANSLATE, sentence).wall for _ in range(2 * ROUNDS))
    return [
        Row("Start to first translation, s", later, -0.5, -0.2),
        Row("First run, s", first, -30, -10),
    ]


def by_length(lines: list[str]) -> list[Row]:
    """Analysing and writing alone, with every word already seen once."""
    pair = load_pair()
    sentences = [line[start:end] for line in lines for start, end in split(line)]
    rows: list[Row] = []
    for length in (10, 20, 40, 80):
        chosen = [s for s in sentences if 0.8 * length <= len(s.split()) <= 1.2 * length][:300]
        seconds = []
        for _ in range(1 + ROUNDS):
            start = time.process_time()
            for sentence in chosen:
                pair.translate(sentence)
            seconds.append(time.process_time() - start)
        cost = 1e6 * median(seconds[1:]) / sum(len(s.split()) for s in chosen)
        rows.append(Row(f"CPU µs a word, {len(chosen)} sentences of {length} words", cost))
    return rows


def over_kafka(lines: list[str]) -> list[Row]:
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        print(*lines, sep="\n", file=file, flush=True)
        script = str(Path(__file__).with_name("cluster.py"))
        figures = json.loads(run([sys.executable, script, file.name, "--json"], "").output)
    return [
        Row("Memory per worker, MB", figures["memory_per_worker_mb"], -300, -150),
        Row("CPU of five workers over embedded", figures["cpu_over_embedded"], -1.6, -1.25),
        Row("Words per CPU second, five workers", figures["words_per_cpu_second"]),
        Row("One sentence through Kafka, idle p50, ms", figures["idle_p50_ms"], -50, -20),
        Row("The same at half load, p99, ms", figures["loaded_p99_ms"], -500, -150),
        Row("A new example is in use after, ms", figures["new_example_used_ms"], -2000),
        Row("Highest load, sentences a second", figures["highest_documents_per_second"]),
        *(Row(f"Share of CPU, {name}, %", 100 * x) for name, x in figures["cpu_share"].items()),
        *(Row(f"Peak memory, {name}, MB", x) for name, x in figures["memory_mb"].items()),
    ]


def meets(value: float, bound: float) -> bool:
    return value >= bound if bound >= 0 else value <= -bound


def verdict(kind: str, value: float, bound: float) -> str:
    sign, outcome = "≥" if bound > 0 else "≤", "met" if meets(value, bound) else "missed"
    return f"{kind} {sign} {abs(bound):g}: {outcome}" if bound else ""


def report(rows: list[Row]) -> int:
    """Print the rows, and count those that miss what they must reach."""
    for row in rows:
        must, aim = verdict("must", row.value, row.must), verdict("aim", row.value, row.aim)
        print(f"{row.name:48}{row.value:12,.2f}  {must:22}{aim}".rstrip(), flush=True)
    return sum(not meets(row.value, row.must) for row in rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("--no-kafka", action="store_true")
    options = parser.parse_args()
    if not shutil.which("apertium"):
        sys.exit("the peers are missing: apt-get install apertium-por-cat apertium-es-pt")
    try:
        pairs = (options.data / "parallel" / "news.dev.tsv").read_text("utf-8").splitlines()[1:]
        code = (options.data / "text" / "codigo-civil-1966.txt").read_text("utf-8")
    except OSError as error:
        sys.exit(f"cannot read {error.filename}; docs/quality.md lists the corpora")
    news = list(dict.fromkeys(line.split("\t")[0] for line in pairs))
    print(run([*PONTE, "--version"], "").output.decode(), end="")
    missed = report(starting()) + report(against_peers(news)) + report(long_document(code))
    missed += report(by_length(news + code.splitlines()))
    if not options.no_kafka:
        missed += report(over_kafka(news))
    sys.exit(bool(missed))


if __name__ == "__main__":
    main()
