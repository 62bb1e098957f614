"""Fitting a model by L-BFGS, which reaches the optimum of the paper's iterative scaling sooner."""

from array import array
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse

from ptzh.maxent.model import EDGE, STEPS, ZERO, Model

__all__ = ["Sequence", "Settings", "fit"]

# Each item's features and its label.
Sequence = list[tuple[list[str], str]]
_Floats = NDArray[np.float64]
_Integers = NDArray[np.int64]
# A feature this common gets a weight for every label; a rarer one only for those seen with it.
_COMMON = 8


@dataclass(frozen=True)
class Settings:
    """`follows` says which labels may be neighbours, and makes the previous label a feature."""

    variance: float  # of the Gaussian prior on each weight
    cutoff: int = 1  # the fewest occurrences of a feature that is kept
    smallest: float = 0.1  # a feature with no weight this large is left out of the file
    iterations: int = 120
    follows: Callable[[str, str], bool] | None = None
    scaffold: tuple[str, ...] = ()  # the prefixes of features that only training uses


class _Problem:
    """The penalised negative log-likelihood of the data, and its gradient."""

    def __init__(self, sequences: Iterable[Sequence], labels: list[str], settings: Settings):
        index: dict[str, int] = {}
        columns, rows, gold, lengths = array("i"), array("i", [0]), [], []
        for sequence in filter(None, sequences):
            lengths.append(len(sequence))
            for features, label in sequence:
                columns.extend(index.setdefault(feature, len(index)) for feature in features)
                rows.append(len(columns))
                gold.append(labels.index(label))
        counts = np.bincount(columns)
        kept = counts >= settings.cutoff
        self.features = [feature for feature, keep in zip(index, kept, strict=True) if keep]
        self.items = sparse.csr_matrix((np.ones(len(columns)), columns, rows))[:, kept]
        self.gold = np.eye(len(labels))[gold]
        self.free = (self.items.T @ self.gold > 0) | (counts[kept] >= _COMMON)[:, None]
        self.variance = settings.variance
        self.chain = None
        if settings.follows is not None:
            self.chain = _Chain(np.array(lengths), np.array(gold), labels, settings.follows)
        self.split = int(self.free.sum())
        self.size = self.split + (0 if self.chain is None else (len(labels) + 1) ** 2)
        # Common features have steep gradients; shrinking their steps speeds convergence.
        scales = np.broadcast_to((counts[kept] + 20.0)[:, None] ** -0.35, self.free.shape)
        self.scales = np.concatenate([scales[self.free], np.full(self.size - self.split, 0.05)])

    def unpack(self, point: _Floats) -> tuple[_Floats, _Floats]:
        parameters = point * self.scales
        weights = np.zeros(self.free.shape)
        weights[self.free] = parameters[: self.split]
        return weights, parameters[self.split :]

    def loss(self, point: _Floats) -> tuple[float, _Floats]:
        weights, transitions = self.unpack(point)
        scores = self.items @ weights
        scores -= scores.max(axis=1, keepdims=True)
        potentials = np.exp(scores)
        if self.chain is None:
            mass = potentials.sum(axis=1, keepdims=True)
            loss, expected, steps = np.log(mass).sum(), potentials / mass, transitions
        else:
            loss, expected, steps = self.chain.expect(potentials, transitions)
        parameters = point * self.scales
        loss += parameters @ parameters / (2 * self.variance) - np.vdot(scores, self.gold)
        gradient = np.concatenate([(self.items.T @ (expected - self.gold))[self.free], steps])
        return float(loss), (gradient + parameters / self.variance) * self.scales


class _Chain:
    """Probabilities normalised over the valid label sequences, for all sentences at once."""

    def __init__(
        self,
        lengths: _Integers,
        gold: _Integers,
        labels: list[str],
        follows: Callable[[str, str], bool],
    ) -> None:
        names = [*labels, EDGE]
        self.allowed = np.array([[follows(one, other) for other in names] for one in names])
        self.lasts = np.cumsum(lengths) - 1
        self.firsts = self.lasts - lengths + 1
        self.columns = [self.firsts[lengths > step] + step for step in range(1, lengths.max())]
        previous = np.roll(gold, 1)
        previous[self.firsts] = len(labels)
        self.seen = np.zeros(self.allowed.shape)
        np.add.at(self.seen, (previous, gold), 1)
        self.seen[:-1, -1] = np.bincount(gold[self.lasts], minlength=len(labels))
        if self.seen[~self.allowed].any():
            raise ValueError("the training data has a label sequence that is not valid")

    def expect(self, potentials: _Floats, transitions: _Floats) -> tuple[float, _Floats, _Floats]:
        """Forward-backward: its share of the loss, label marginals, and transitions' gradient."""
        table = np.exp(transitions.reshape(self.allowed.shape)) * self.allowed
        inner = table[:-1, :-1]
        forward = potentials.copy()
        forward[self.firsts] *= table[-1, :-1]
        forward[self.lasts] *= table[:-1, -1]
        local = forward.copy()
        mass = forward.sum(axis=1, keepdims=True)
        forward /= mass
        for at in self.columns:
            reached = (forward[at - 1] @ inner) * local[at]
            mass[at] = reached.sum(axis=1, keepdims=True)
            forward[at] = reached / mass[at]
        backward = np.ones_like(forward)
        steps = np.zeros_like(table)
        for at in reversed(self.columns):
            onward = backward[at] * local[at] / mass[at]
            backward[at - 1] = onward @ inner.T
            steps[:-1, :-1] += (forward[at - 1].T @ onward) * inner
        marginals = forward * backward
        steps[-1, :-1] = marginals[self.firsts].sum(axis=0)
        steps[:-1, -1] = marginals[self.lasts].sum(axis=0)
        loss = np.log(mass).sum() - transitions @ self.seen.ravel()
        return float(loss), marginals, (steps - self.seen).ravel()


def fit(
    sequences: Iterable[Sequence], labels: list[str], settings: Settings, words: dict[str, str]
) -> Model:
    """The most likely model for the sequences. It carries `words` for the feature templates."""
    problem = _Problem(sequences, labels, settings)
    result = optimize.minimize(
        problem.loss,
        np.zeros(problem.size),
        jac=True,
        method="L-BFGS-B",
        options={"maxiter": settings.iterations, "maxcor": 6, "ftol": 1e-5},
    )
    weights, steps = problem.unpack(result.x)
    largest = np.abs(weights).max(axis=1)
    largest[[feature.startswith(settings.scaffold) for feature in problem.features]] = -1
    kept = sorted(np.flatnonzero(largest >= settings.smallest), key=problem.features.__getitem__)
    stored = np.clip(np.rint(weights[kept] * STEPS) + ZERO, 0, 255).astype(np.uint8)
    transitions: list[list[int | None]] = []
    if problem.chain is not None:
        allowed = problem.chain.allowed
        rounded = np.rint(steps.reshape(allowed.shape) * STEPS).astype(int).astype(object)
        rounded[~allowed] = None
        transitions = rounded.tolist()
    features = [problem.features[index] for index in kept]
    return Model(labels, features, stored.tobytes(), transitions, dict(sorted(words.items())))
