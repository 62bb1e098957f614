"""Tune the lattice's weights for chrF, and fit the confidence to it, on parallel text."""

import math
from pathlib import Path

import numpy as np
from sacrebleu.metrics.chrf import CHRF
from scipy.optimize import lsq_linear

from ptzh.chinese.script import to_simplified
from ptzh.confidence import evidence
from ptzh.lattice.weights import Weights
from ptzh.pair import Pair
from ptzh.portuguese.sentences import split

Pairs = list[tuple[str, str]]

# How far each weight is tried from where it stands, and the least gain that is not noise.
_STEPS = {
    "tagger": 0.25,
    "later-sense": 0.2,
    "frame": 0.4,
    "near": 0.4,
    "domain": 0.1,
    "word-of-term": 0.6,
    "common-word-as-name": 1.0,
    "homograph": 0.8,
}
_LEAST_GAIN = 0.1
# Confidence is one half at this chrF, and nine tenths at twice as much.
_FAIR = 17.0
# A reader must check these, however little they cost in chrF.
_CEILINGS = {"fragments": -0.1, "unknown": -3.0}


def _chrf(pair: Pair, pairs: Pairs) -> float:
    written = ["".join(pair.translate(text[a:b]) for a, b in split(text)) for text, _ in pairs]
    wanted = [to_simplified(target) for _, target in pairs]
    return float(CHRF().corpus_score([to_simplified(text) for text in written], [wanted]).score)


def _rewrite(path: Path, template: Path, values: dict[str, float]) -> None:
    header = [line for line in template.read_text("utf-8").splitlines() if line.startswith("#")]
    rows = [f"{name} | {round(value, 2)}" for name, value in values.items()]
    path.write_text("\n".join([*header, "", *rows]) + "\n", "utf-8")


def tune(pair: Pair, pairs: Pairs, shipped: Path, output: Path) -> dict[str, float]:
    """One pass of coordinate ascent from the shipped weights."""
    values = pair.builder.evidence.weights.values
    first = best = _chrf(pair, pairs)
    for name, step in _STEPS.items():
        for change in (step, -step):
            trial = values | {name: values[name] + change}
            pair.builder.evidence.weights = Weights(trial)
            score = _chrf(pair, pairs)
            if score > best + _LEAST_GAIN:
                values, best = trial, score
                break
    pair.builder.evidence.weights = Weights(values)
    _rewrite(output / "lattice.txt", shipped / "lattice.txt", values)
    return {"chrF before tuning": first, "chrF after tuning": best}


def fit_confidence(pair: Pair, pairs: Pairs, shipped: Path, output: Path) -> dict[str, float]:
    """Bounded regression of each sentence's chrF on the evidence in its tree."""
    rows, scores, sizes = [], [], []
    for source, target in pairs:
        if len(split(source)) == 1:
            analysis = pair.analyse(source)
            sizes.append(math.sqrt(len(target)))
            rows.append(evidence(analysis.tree))
            written = pair.write(analysis, "zh-Hans").text
            scores.append(min(60.0, CHRF().sentence_score(written, [to_simplified(target)]).score))
    inputs = np.array([list(row.values()) for row in rows])
    wanted = (np.array(scores) - _FAIR) / _FAIR * math.log(9)
    size = np.array(sizes)  # A long sentence's chrF is less noisy, so it counts for more.
    ceilings = [_CEILINGS.get(name, np.inf) for name in rows[0]]
    weights = lsq_linear(inputs * size[:, None], wanted * size, bounds=(-np.inf, ceilings)).x
    values = dict(zip(rows[0], map(float, weights), strict=True))
    _rewrite(output / "confidence.txt", shipped / "confidence.txt", values)
    return {
        "Correlation of confidence with chrF": float(np.corrcoef(inputs @ weights, wanted)[0, 1])
    }
