"""CPU time of the Portuguese tagger and the Chinese analysers, from a cold start.

Usage: python bench/analysis.py PAIRS.tsv
"""

import argparse
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from ptzh.chinese import analysis, features
from ptzh.portuguese import tagger
from ptzh.portuguese.tokens import tokenise

Item = TypeVar("Item")


def measure(name: str, work: Callable[[Item], object], items: Sequence[Item], size: str) -> None:
    """The first call loads the weights."""
    start = time.process_time()
    work(items[0])
    loaded = time.process_time()
    for item in items[1:]:
        work(item)
    total = time.process_time() - start
    print(f"{name}: {total:.2f} s for {size}, of which loading {(loaded - start) * 1000:.0f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pairs", type=Path, help="Portuguese, a tab and Chinese, under a header")
    lines = parser.parse_args().pairs.read_text("utf-8").splitlines()[1:]
    rows = [line.split("\t") for line in lines]
    sentences, chinese = [tokenise(row[0]) for row in rows], [row[1] for row in rows]
    for module in (tagger, features):
        is_source = str(module.__file__).endswith(".py")
        print(module.__name__, "interpreted" if is_source else "compiled")
    measure("Portuguese tags", tagger.tag_scores, sentences, f"{sum(map(len, sentences)):,} tokens")
    measure(
        "Chinese words, tags and names",
        lambda text: (analysis.words(text), analysis.names(text)),
        chinese,
        f"{sum(map(len, chinese)):,} characters",
    )


if __name__ == "__main__":
    main()
