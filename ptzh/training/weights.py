"""Rebuild every weight of the translator but the taggers', from a folder of public corpora."""

from pathlib import Path

from ptzh.pair import Pair
from ptzh.tables import DATA
from ptzh.training import lattice, words
from ptzh.training.treebank import TreebankError, read_treebank

__all__ = ["train"]

_SHIPPED = DATA / "weights"
# Of the larger corpora, one pair in this many is enough.
_SAMPLE = 8


def _lines(path: Path) -> list[str]:
    try:
        return path.read_text("utf-8-sig").splitlines()
    except (OSError, UnicodeError) as error:
        raise TreebankError(f"cannot read {path}; docs/quality.md lists the corpora") from error


def _read_pairs(path: Path) -> lattice.Pairs:
    rows = [line.split("\t") for line in _lines(path)[1:]]
    return [(row[0], row[1]) for row in rows if len(row) > 1]


def _pairs(data: Path, name: str) -> lattice.Pairs:
    return _read_pairs(data / "parallel" / f"{name}.train.tsv")


def _formulae() -> lattice.Pairs:
    return [pair for path in sorted(DATA.glob("examples/*.tsv")) for pair in _read_pairs(path)]


def _count_words(data: Path, output: Path, pair: Pair) -> None:
    code = words.count(_lines(data / "text" / "codigo-civil-1966.txt"))
    licences = words.count(source for source, _ in _pairs(data, "cc-licences"))
    modern = words.count(source for source, _ in _formulae()) + licences
    general = words.count(s.text for s in read_treebank(data, "pt_bosque-ud-train.conllu"))
    for name, step in (("pud", 1), ("tico19", 3), ("mozilla-www", 1)):
        general += words.count(source for source, _ in _pairs(data, name)[::step])
    legal = words.log_odds(code + licences, general)
    words.write(legal, "What speaks for legal writing, or against it", output / "legal.txt")
    codal = words.log_odds(code, modern)
    words.write(codal, "What speaks for a code, against other official text", output / "codal.txt")
    verbs = words.verb_frequencies(code + general + modern, pair.lexicon)
    words.write(verbs, "The logarithm of a verb's frequency", output / "verbs.txt")


def train(data: Path, output: Path) -> dict[str, float]:
    """Write the weights into the folder `output`, and return their scores by name."""
    _count_words(data, output, Pair())
    pair = Pair()
    news, health = _pairs(data, "pud"), _pairs(data, "tico19")
    scores = lattice.tune(pair, news + health[::_SAMPLE] + _formulae(), _SHIPPED, output)
    return scores | lattice.fit_confidence(pair, news + _formulae()[::_SAMPLE], _SHIPPED, output)
