"""What holds for any sentence, and for the compiled modules as for their source."""

import json
import os
import random
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import libcsg.parser
from libcsg.generation import generate
from ptzh.pair import load_pair
from ptzh.tables import DATA

ROOT = Path(__file__).parents[3]
FORMULAE = [
    line.split("\t")[0]
    for path in sorted(DATA.glob("examples/*.tsv"))
    for line in path.read_text("utf-8").splitlines()[1:]
]
SENTENCES = FORMULAE + [example.source for example in load_pair().grammar.examples]


def shuffled(count):
    """Word salad from real words, which drives the parser into every corner."""
    chance = random.Random(1)
    words = " ".join(SENTENCES).split()
    for _ in range(count):
        runs = [chance.randrange(len(words)) for _ in range(chance.randint(1, 6))]
        yield " ".join(word for at in runs for word in words[at : at + chance.randint(1, 5)])


def test_no_name_number_or_unknown_word_is_dropped():
    pair = load_pair()
    for sentence in [*SENTENCES, *shuffled(1500)]:
        tree = pair.analyse(sentence).tree
        pieces = generate(tree)
        for leaf in tree.branches:
            if leaf.target is None and leaf.symbol in ("name", "num", "ord", "code", "adj"):
                covered = any(p.start <= leaf.start and leaf.end <= p.end for p in pieces)
                assert covered, (sentence, leaf.word.lemma)


def test_no_mark_of_the_grammar_is_printed_and_alignment_is_in_bounds():
    pair = load_pair()
    for sentence in [*SENTENCES, *shuffled(500)]:
        written = pair.write(pair.analyse(sentence))
        assert not re.search(r"</?later>|<code>|[的則所]\?", written.text), sentence
        for start, end, first, last in written.alignment:
            assert 0 <= start < end <= len(sentence)
            assert 0 <= first < last <= len(written.text)


def test_doubt_lowers_the_confidence():
    pair = load_pair()
    sure, unknown, broken = (
        pair.write(pair.analyse(sentence)).confidence
        for sentence in (
            "A empresa pagou a multa.",
            "A empresa pagou a zorblaxa.",
            "A empresa que de pagou multa a em.",
        )
    )
    assert unknown < sure > broken


def test_every_rule_has_an_example_that_uses_it_and_holds():
    command = [sys.executable, "-m", "ponte", "grammar", "check", "--strict"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr


def test_compiled_and_interpreted_modules_agree(tmp_path):
    if libcsg.parser.__file__.endswith(".py"):
        assert not os.environ.get("CI"), "CI must test the compiled modules"
        pytest.skip("the modules are not compiled here")
    for package in ("libcsg", "libtct", "ptzh"):
        ignored = shutil.ignore_patterns("*.so", "*.pyd", "__pycache__")
        shutil.copytree(ROOT / package, tmp_path / package, ignore=ignored)
    sentences = [*SENTENCES[::3], *shuffled(100)]
    script = (
        "import json, sys, libcsg.parser, ptzh.pair\n"
        "assert libcsg.parser.__file__.endswith('.py')\n"
        "pair = ptzh.pair.load_pair()\n"
        "done = [pair.write(pair.analyse(text)) for text in json.load(sys.stdin)]\n"
        "print(json.dumps([[d.text, d.alignment, d.confidence] for d in done]))"
    )
    output = subprocess.check_output(
        [sys.executable, "-c", script], input=json.dumps(sentences), cwd=tmp_path, text=True
    )
    pair = load_pair()
    done = [pair.write(pair.analyse(text)) for text in sentences]
    assert json.loads(output) == [[d.text, d.alignment, d.confidence] for d in done]


def test_two_processes_compile_the_pack_once(tmp_path):
    command = [sys.executable, "-m", "ponte", "translate", str(ROOT / "samples" / "aviso.txt")]
    environment = os.environ | {"PONTE_CACHE": str(tmp_path)}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    processes = [subprocess.Popen(command, env=environment, **pipes) for _ in range(2)]
    (first, said), (second, also) = (process.communicate(timeout=300) for process in processes)
    assert [process.returncode for process in processes] == [0, 0]
    assert first == second != ""
    assert (said + also).count("Compiling the language pack") == 1
