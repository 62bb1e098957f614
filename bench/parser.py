"""How the parser's work grows. Run: python bench/parser.py [PORTUGUESE_TEXT]"""

import argparse
import math
import re
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from libcsg import UNBOUNDED, Translator, read_grammar
from ptzh.pair import load_pair

# Every bracketing is a parse: a Catalan number of them.
AMBIGUOUS = "S -> S1* S2 {[S2 S1]} | a {[b]}"
LENGTHS = (10, 20, 40, 70, 100)
LONG = 2000
LIMIT = 2.0
PROSE = (
    "o requerente deve apresentar os documentos que a comissão pediu ao director dos serviços "
    "no prazo de trinta dias e pagar a taxa de licença para a venda de produtos em Macau"
)


def seconds(work: Callable[[], object]) -> float:
    """The least CPU time of three runs."""
    times = []
    for _ in range(3):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def growth() -> float:
    """The exponent of time in length, from the shortest input to the longest."""
    translator = Translator(read_grammar(AMBIGUOUS), UNBOUNDED)
    print("| Words | Derivations | Reductions | CPU s |\n|---|---|---|---|")
    times = []
    for length in LENGTHS:
        text = "a " * length
        times.append(seconds(partial(translator.parse, text, fit=False)))
        forest = translator.parse(text, fit=False, alternatives=True)
        count = forest.count()
        if count != math.comb(2 * length - 2, length - 1) // length:
            sys.exit(f"the forest for {length} words lacks derivations")
        print(f"| {length} | {count:.3g} | {forest.reductions:,} | {times[-1]:.4f} |")
    return math.log(times[-1] / times[0]) / math.log(LENGTHS[-1] / LENGTHS[0])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", nargs="?", type=Path, help="its first words make a long sentence")
    path = parser.parse_args().text
    exponent = growth()
    print(f"\nTime grows as words^{exponent:.2f}.\n")

    pair, ambiguous = load_pair(), Translator(read_grammar(AMBIGUOUS))
    words = re.findall(r"[^\W\d_]+", path.read_text("utf-8") if path else PROSE)
    prose = " ".join((words[:LONG] * LONG)[:LONG])
    chain = "a casa " + "de madeira " * (LONG // 2 - 1)
    times = {
        "Ambiguous grammar": seconds(lambda: ambiguous.translate("a " * LONG)),
        "Shipped grammar, prose": seconds(lambda: pair.translate(prose)),
        "Shipped grammar, one `de` chain": seconds(lambda: pair.translate(chain)),
    }
    print(f"| {LONG:,} words without a stop | CPU s |\n|---|---|")
    for name, taken in times.items():
        print(f"| {name} | {taken:.2f} |")
    if exponent > 4 or max(times.values()) > LIMIT:
        sys.exit(f"Missed: growth must be at most words^4, and each long text under {LIMIT} s")


if __name__ == "__main__":
    main()
