"""What the memory gains, and what it costs. docs/memory.md has the figures and the commands."""

import argparse
import gc
import gettext
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

import lxml.html
import sacrebleu

from libtct.example import Example
from libtct.sentence import CONTENT
from ponte.memory.files import read_pairs, write_pairs
from ponte.messages import Chunk, Document, Options
from ponte.resources import Resources
from ponte.stages.lookup import lookup
from ponte.stages.parse import parse
from ponte.stages.segment import segment
from ponte.translator import Translator, translate_chunk
from ptzh.chinese.script import script_of

Pairs = list[tuple[str, str]]
SIZES = (10_000, 100_000)
QUERIES = 500


def imported(pairs: Pairs, path: Path) -> float:
    """The CPU seconds of the whole `ponte memory import` process."""
    Resources()  # compiles the language pack, if need be, before the clock starts
    write_pairs(path.with_suffix(".tsv"), pairs)
    command = ["memory", "import", str(path.with_suffix(".tsv")), "--memory", str(path)]
    before = sum(os.times()[2:4])
    subprocess.run([sys.executable, "-m", "ponte", *command], check=True, stdout=sys.stderr)
    return sum(os.times()[2:4]) - before


def chrf(translator: Translator, pairs: Pairs, engine: str) -> float:
    references = [target for _, target in pairs]
    script = script_of("".join(references)) or "zh-Hant"
    results = [translator.translate(s, to=script, engine=engine, lines=True) for s, _ in pairs]
    return float(sacrebleu.corpus_chrf(results, [references]).score)


def quality(arguments: argparse.Namespace, folder: Path) -> None:
    """chrF of each engine with TRAIN imported. `-` for a set holds out a quarter of TRAIN."""
    train, sets = read_pairs(arguments.train), {}
    for path in arguments.sets:
        if str(path) == "-":
            sets["held out"] = [pair for at, pair in enumerate(train) if at // 6 % 4 == 0]
            train = [pair for at, pair in enumerate(train) if at // 6 % 4]
        else:
            sets[path.stem] = read_pairs(path)
    seconds = imported(train, folder / "memory")
    print(f"Import: {len(train):,} pairs, {len(train) / seconds:.0f} a CPU second\n")
    print("| Set | Hybrid, no memory | Rules | Examples | Hybrid |\n|---|---|---|---|---|")
    plain, taught = Translator(), Translator(folder / "memory")
    for name, pairs in sets.items():
        scores = [chrf(plain, pairs, "hybrid")]
        scores += [chrf(taught, pairs, engine) for engine in ("rules", "examples", "hybrid")]
        print(f"| {name} |", " | ".join(f"{score:.2f}" for score in scores), "|", flush=True)


def sentences_of(pairs: Pairs) -> list[str]:
    document = Document("", "\n".join(source for source, _ in pairs), lines=True)
    return list(dict.fromkeys(text for chunk in segment(document)[1] for text in chunk.sentences))


def timed(stage: Callable[[Chunk, Resources], object], chunk: Chunk, resources: Resources) -> float:
    start = time.process_time()
    stage(chunk, resources)
    return time.process_time() - start


def variants(examples: list[Example], count: int) -> Iterator[Example]:
    """Copies in which a third of the words are new ones, as in more of an office's documents."""
    chance = random.Random(0)
    for number in range(count):
        example = examples[number % len(examples)]
        keys = [
            f"{key}{chance.randrange(30)}" if kind >= CONTENT and chance.random() < 1 / 3 else key
            for key, kind in zip(example.source.keys, example.source.kinds, strict=True)
        ]
        source = replace(example.source, keys=keys)
        yield Example(example.id, source, example.target, example.marks, example.script)


def speed(arguments: argparse.Namespace, folder: Path) -> None:
    """Import, and lookup of unseen sentences from the same files, at two sizes of memory."""
    os.environ["PONTE_SENTENCE_CACHE"] = "0"
    pairs = list(dict(pair for path in arguments.pairs for pair in read_pairs(path)).items())
    random.Random(0).shuffle(pairs)
    queries, stored = pairs[:QUERIES], pairs[QUERIES : QUERIES + SIZES[0]]
    words = statistics.mean(len(source.split()) for source, _ in stored)
    rate = len(stored) / imported(stored, folder / "memory")
    print(f"Import: {rate:.0f} pairs a CPU second ({len(stored):,} of {words:.1f} words)")
    for size in SIZES:
        resources = Resources(folder / "memory")
        with resources.index.reading() as base:
            numbers = sorted(base.numbers())
            extra = variants([base[number] for number in numbers], size - len(numbers))
            base.add(enumerate(extra, numbers[-1] + 1))
        resources = Resources(folder / "memory")
        chunks = [parse(Chunk("", "", 0, Options(), [s]), resources) for s in sentences_of(queries)]
        times = [
            1000 * timed(lookup, chunk, resources)
            for chunk in chunks
            if not isinstance(chunk.parses[0], dict)
        ]
        mean, p95 = statistics.mean(times), statistics.quantiles(times, n=20)[-1]
        print(f"Lookup in {size:,}: mean {mean:.2f} ms, p95 {p95:.2f} ms", flush=True)


def overhead(arguments: argparse.Namespace, folder: Path) -> None:
    """With no user memory: lookup beside parsing, and the sentence cache on a feed that repeats."""
    sentences = sentences_of(read_pairs(arguments.pairs))
    chance = random.Random(0)
    feed = chance.choices(sentences, [1 / (at + 1) for at in range(len(sentences))], k=3000)

    def chunks(texts: list[str]) -> list[Chunk]:
        return [Chunk("", "", 0, Options(), texts[at : at + 32]) for at in range(0, len(texts), 32)]

    def with_cache(setting: str) -> Resources:
        os.environ["PONTE_SENTENCE_CACHE"] = setting
        return Resources()

    resources = Resources()
    parsing = looking = 0.0
    for chunk in chunks(sentences):
        start = time.process_time()
        parsed = parse(chunk, resources)
        parsing += time.process_time() - start
        looking += timed(lookup, parsed, resources)
    print(f"Lookup with no user memory: {looking / parsing:.1%} of parsing")
    for texts in (sentences, feed):
        # In turns, so that a change in the machine's load falls on both alike.
        both, seconds = (with_cache("0"), with_cache("")), [0.0, 0.0]
        gc.freeze()  # or the few collections of the whole grammar would fall on one of them
        for number, chunk in enumerate(chunks(texts)):
            for at in (number % 2, 1 - number % 2):
                seconds[at] += timed(translate_chunk, chunk, both[at])
        gain = seconds[0] / seconds[1]
        print(f"Cache, {1 - len(set(texts)) / len(texts):.0%} repeats: {gain:.2f} times as fast")


def libreoffice(arguments: argparse.Namespace, folder: Path) -> None:
    """Write train.tsv and test.tsv from libreoffice-{help,l10n}-{pt,zh-tw}, unpacked at ROOT."""
    sides: list[dict[object, str]] = [{}, {}]
    for side, code in zip(sides, ("pt", "zh-TW"), strict=True):
        pages = arguments.root / "usr/share/libreoffice/help" / code
        for page in sorted(pages.rglob("*.html")):
            for element in lxml.html.parse(page).xpath("//*[@id][self::p or self::h1 or self::h2]"):
                side[page.relative_to(pages), element.get("id")] = element.text_content()
        messages = arguments.root / "usr/lib/libreoffice/program/resource" / code.replace("-", "_")
        for path in sorted(messages.rglob("*.mo")):
            with path.open("rb") as file:
                catalogue = vars(gettext.GNUTranslations(file))["_catalog"]
            side |= {(path.name, key): text for key, text in catalogue.items() if key}
    found = {}
    for key, text in sides[0].items():
        source, target = " ".join(text.split()), " ".join(sides[1].get(key, "").split())
        # Untranslated Portuguese pages are in English, and menu labels carry shortcut marks.
        is_clean = " the " not in source and not set(source + target) & set("~_")
        if source and is_clean and any("\u4e00" <= character <= "\u9fff" for character in target):
            found[source] = target
    pairs = list(found.items())
    random.Random(0).shuffle(pairs)
    write_pairs(arguments.output / "test.tsv", pairs[: len(pairs) // 10])
    write_pairs(arguments.output / "train.tsv", pairs[len(pairs) // 10 :])
    print(f"{len(pairs):,} pairs")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(required=True)
    for run, names in (
        (quality, ("train", "sets+")),
        (speed, ("pairs+",)),
        (overhead, ("pairs",)),
        (libreoffice, ("root", "output")),
    ):
        command = commands.add_parser(run.__name__, help=run.__doc__)
        command.set_defaults(run=run)
        for name in names:
            command.add_argument(name.rstrip("+"), type=Path, nargs="+" if "+" in name else None)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        arguments.run(arguments, Path(folder))


if __name__ == "__main__":
    main()
