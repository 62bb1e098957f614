"""What learning reproduces, gains and harms, by the rules engine.

Run: python bench/learning.py TRAIN DEV OTHER_DOMAIN
With `-` for DEV, every fifth run of four pairs of TRAIN is held out, for setting thresholds.
"""

import argparse
import sys
import time
from pathlib import Path

import sacrebleu

from libcsg.learning import Thresholds
from ponte.learning import learn
from ponte.memory import pattern
from ponte.memory.files import read_pairs
from ponte.translator import Translator
from ptzh.chinese.script import script_of

Pairs = list[tuple[str, str]]
FIRST = 200


def translations(translator: Translator, pairs: Pairs) -> list[str]:
    script = script_of("".join(target for _, target in pairs)) or "zh-Hant"
    return [translator.translate(s, to=script, engine="rules", lines=True) for s, _ in pairs]


def chrf(translator: Translator, pairs: Pairs) -> float:
    references = [target for _, target in pairs]
    return float(sacrebleu.corpus_chrf(translations(translator, pairs), [references]).score)


def taught(pairs: Pairs, thresholds: Thresholds) -> Translator:
    translator = Translator()
    start = time.process_time()
    lesson = learn(pairs, translator.resources, thresholds=thresholds)
    taken = time.process_time() - start
    translator.resources.apply(lesson.changes)
    print(f"{len(pairs)} pairs in {taken:.0f} CPU s: {lesson.counts()}", flush=True)
    return translator


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("train", "dev", "other"):
        parser.add_argument(name, type=Path)
    parser.add_argument("--set", action="append", default=[], metavar="THRESHOLD=VALUE")
    arguments = parser.parse_args()
    settings = dict(setting.split("=") for setting in arguments.set)
    thresholds = Thresholds(**{name: float(value) for name, value in settings.items()})
    train, other = read_pairs(arguments.train), read_pairs(arguments.other)
    if str(arguments.dev) == "-":
        dev = [pair for at, pair in enumerate(train) if at // 4 % 5 == 4]
        train = [pair for at, pair in enumerate(train) if at // 4 % 5 != 4]
    else:
        dev = read_pairs(arguments.dev)

    first = train[:FIRST]
    results = translations(taught(first, thresholds), first)
    share = sum(text == pair[1] for text, pair in zip(results, first, strict=True)) / len(first)
    print(f"Reproduced to the character: {share:.1%}")

    plain, learned = Translator(), taught(train, thresholds)
    memory = learned.resources.memory
    whole = [entry for entry in memory.entries("pattern") if entry.note.endswith("whole")]
    print(f"{memory.counts()['pattern']} patterns, {len(whole)} of them whole sentences")
    before, after = chrf(plain, dev), chrf(learned, dev)
    elsewhere = chrf(plain, other), chrf(learned, other)
    start = time.process_time()
    added = pattern("dar entrada em *", "提交至 *")
    memory.put([added])
    learned.translate("O pedido deu entrada no tribunal.", engine="rules")
    print(f"A new pattern among them is in use after {time.process_time() - start:.2f} CPU s")
    memory.delete(entry.id for entry in [added, *whole])
    print(f"chrF in the domain: {before:.2f} → {after:.2f}")
    print(f"  without the whole sentences: {chrf(learned, dev):.2f}")
    print(f"chrF in the other domain: {elsewhere[0]:.2f} → {elsewhere[1]:.2f}")
    if share < 0.95 or after - before < 3 or elsewhere[0] - elsewhere[1] > 0.2:
        sys.exit("Missed: 95% reproduced, a gain of 3, and a loss elsewhere of at most 0.2")


if __name__ == "__main__":
    main()
