"""Ponte's speed beside Apertium's, and what Kafka adds to it.

    python bench/speed.py DATA [--no-kafka]

DATA holds parallel/news.dev.tsv and text/codigo-civil-1966.txt. The peers are Debian's
apertium-por-cat and apertium-es-pt. The sentence cache is off.
The status is 1 if a target is missed.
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
ROUNDS = 7

# A measure, its value, and its bound: the least if positive, the most if negative.
Row = tuple[str, float, float]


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
    commands = {"ponte": [*TRANSLATE, "--lines", "--jobs", "1"]}
    commands |= {pair: ["apertium", pair] for pair in ("por-cat", "pt-es")}
    rounds = [{name: run(c, text).cpu for name, c in commands.items()} for _ in range(ROUNDS)]
    speed = {name: len(text.split()) / median(r[name] for r in rounds) for name in commands}
    return [
        *((f"Words per CPU second, {name}", value, 0) for name, value in speed.items()),
        ("Ponte over por-cat", speed["ponte"] / speed["por-cat"], 1.0),
        ("Ponte over pt-es", speed["ponte"] / speed["pt-es"], 0),
    ]


def long_document(text: str) -> list[Row]:
    one, two = (run([*TRANSLATE, "--jobs", jobs], text) for jobs in "12")
    result = json.loads(run([*TRANSLATE, "--json"], text).output)
    sources = "".join(segment["source"] for segment in result["segments"])
    lost = sum(map(str.isalpha, text)) - sum(map(str.isalpha, sources))
    if lost or one.output != two.output or not all(s["target"] for s in result["segments"]):
        sys.exit(f"the long document is not translated whole: {lost} letters are in no segment")
    return [
        ("Civil Code, words per second on one core", len(text.split()) / one.wall, 1000),
        ("Civil Code, peak memory in MB", one.megabytes, -500),
        ("Civil Code, --jobs 2 over --jobs 1", one.wall / two.wall, 1.7),
    ]


def starting() -> list[Row]:
    sentence = "O prazo termina hoje."
    with tempfile.TemporaryDirectory() as cache:
        first = run(TRANSLATE, sentence, PONTE_CACHE=cache).wall
    later = median(run(TRANSLATE, sentence).wall for _ in range(2 * ROUNDS))
    return [("Start to first translation, s", later, -0.5), ("First run, s", first, -30)]


def by_length(lines: list[str]) -> list[Row]:
    """Analysing and writing alone, with every word already seen once."""
    pair = load_pair()
    sentences = [line[start:end] for line in lines for start, end in split(line)]
    rows: list[Row] = []
    for length in (10, 20, 40, 80):
        chosen = [s for s in sentences if 0.8 * length <= len(s.split()) <= 1.2 * length][:300]
        for _ in range(2):
            start = time.process_time()
            for sentence in chosen:
                pair.translate(sentence)
        cost = 1e6 * (time.process_time() - start) / sum(len(s.split()) for s in chosen)
        rows.append((f"CPU µs a word, {len(chosen)} sentences of {length} words", cost, 0))
    return rows


def over_kafka(lines: list[str]) -> list[Row]:
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        print(*lines, sep="\n", file=file, flush=True)
        script = str(Path(__file__).with_name("cluster.py"))
        figures = json.loads(run([sys.executable, script, file.name, "--json"], "").output)
    return [
        ("Memory per worker, MB", figures["memory_per_worker_mb"], -300),
        ("CPU of five workers over embedded", figures["cpu_over_embedded"], -1.6),
        ("Words per CPU second, five workers", figures["words_per_cpu_second"], 0),
        ("One sentence through Kafka, idle p50, ms", figures["idle_p50_ms"], -50),
        ("The same at half load, p99, ms", figures["loaded_p99_ms"], -500),
        ("A new example is in use after, ms", figures["new_example_used_ms"], -2000),
        ("Highest load, sentences a second", figures["highest_documents_per_second"], 0),
        *((f"Share of CPU, {name}, %", 100 * x, 0) for name, x in figures["cpu_share"].items()),
    ]


def report(rows: list[Row]) -> int:
    """Print the rows, and count the targets missed."""
    missed = 0
    for name, value, bound in rows:
        met = value >= bound if bound > 0 else value <= -bound
        target = f"{'≥' if bound > 0 else '≤'} {abs(bound):g} {'met' if met else 'MISSED'}"
        print(f"{name:48}{value:12,.2f}  {target if bound else ''}", flush=True)
        missed += bool(bound) and not met
    return missed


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
