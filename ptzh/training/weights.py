"""Rebuild every weight of the translator but the taggers', from a folder of public corpora."""

from pathlib import Path

from ptzh.pair import Pair
from ptzh.tables import DATA
from ptzh.training import lattice, register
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


def _pairs(data: Path, name: str) -> lattice.Pairs:
    rows = [line.split("\t") for line in _lines(data / "parallel" / f"{name}.train.tsv")[1:]]
    return [(row[0], row[1]) for row in rows if len(row) > 1]


def train(data: Path, output: Path) -> dict[str, float]:
    """Write the weights into the folder `output`, and return their scores by name."""
    news, health, web = (_pairs(data, name) for name in ("pud", "tico19", "mozilla-www"))
    legal = _lines(data / "text" / "codigo-civil-1966.txt")
    legal += [source for source, _ in _pairs(data, "cc-licences")]
    general = [sentence.text for sentence in read_treebank(data, "pt_bosque-ud-train.conllu")]
    register.train(legal, general + [source for source, _ in news + health[::3] + web], output)
    pair = Pair()
    scores = lattice.tune(pair, news + health[::_SAMPLE], _SHIPPED, output)
    return scores | lattice.fit_confidence(pair, news, _SHIPPED, output)
