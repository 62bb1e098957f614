"""Fitting a model by L-BFGS, which reaches the optimum of the paper's iterative scaling sooner."""

from array import array
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse

from ptzh.maxent.model import EDGE, STEPS, Model

__all__ = ["Sequence", "Settings", "fit"]

# Each item's features and its label.
Sequence = list[tuple[list[int], str]]
_Floats = NDArray[np.float64]
_Integers = NDArray[np.int64]
# A feature this common gets a weight for every label; a rarer one only for those seen with it.
_COMMON = 8
_ZERO = 128


@dataclass(frozen=True)
class Settings:
    """`follows` says which labels may be neighbours, and makes the previous label a feature."""

    variance: float  # of the Gaussian prior on each weight
    cutoff: int = 1  # the fewest occurrences of a feature that is kept
    most: int = 20_000  # how many features the model keeps
    iterations: int = 50  # in each of the two rounds
    follows: Callable[[str, str], bool] | None = None


class _Problem:
    """The penalised negative log-likelihood of the data, and its gradient."""

    def __init__(self, sequences: Iterable[Sequence], labels: list[str], settings: Settings):
        hashes, rows, gold, lengths = array("i"), array("i", [0]), [], []
        for sequence in filter(None, sequences):
            lengths.append(len(sequence))
            for features, label in sequence:
                if label not in labels:
                    raise ValueError(f"the training data has the unknown label {label!r}")
                hashes.extend(features)
                rows.append(len(hashes))
                gold.append(labels.index(label))
        distinct, columns, counts = np.unique(hashes, return_inverse=True, return_counts=True)
        kept = counts >= settings.cutoff
        self.features = distinct[kept]
        self.items = sparse.csr_matrix((np.ones(len(columns)), columns, rows))[:, kept]
        self.gold = np.eye(len(labels))[gold]
        self.free = (self.items.T @ self.gold > 0) | (counts[kept] >= _COMMON)[:, None]
        self.variance = settings.variance
        self.chain = None
        if settings.follows is not None:
            self.chain = _Chain(np.array(lengths), np.array(gold), labels, settings.follows)
        self.counts = counts[kept]
        self._lay_out()

    def _lay_out(self) -> None:
        self.split = int(self.free.sum())
        # Common features have steep gradients; shrinking their steps speeds convergence.
        scales = np.broadcast_to((self.counts + 20.0)[:, None] ** -0.35, self.free.shape)
        steps = 0 if self.chain is None else self.chain.allowed.size
        self.scales = np.concatenate([scales[self.free], np.full(steps, 0.05)])

    def narrow(self, point: _Floats, most: int) -> _Floats:
        """Keep the features with the largest weights, and return the same point among them."""
        weights, transitions = self.unpack(point)
        kept = np.sort(np.argsort(-np.abs(weights).max(axis=1), kind="stable")[:most])
        self.features, self.counts = self.features[kept], self.counts[kept]
        self.items, self.free = self.items[:, kept], self.free[kept]
        self._lay_out()
        parameters: _Floats = np.concatenate([weights[kept][self.free], transitions])
        parameters /= self.scales
        return parameters

    def minimise(self, start: _Floats, iterations: int) -> _Floats:
        options = {"maxiter": iterations, "maxcor": 6, "ftol": 1e-5}
        point: _Floats = optimize.minimize(
            self.loss, start, jac=True, method="L-BFGS-B", options=options
        ).x
        return point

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
    """The most likely model for the sequences. It carries `words` for the feature templates.

    A first round chooses the features, and a second lets those make up for the ones left out.
    """
    problem = _Problem(sequences, labels, settings)
    point = problem.minimise(np.zeros_like(problem.scales), settings.iterations)
    point = problem.minimise(problem.narrow(point, settings.most), settings.iterations)
    weights, steps = problem.unpack(point)
    stored = np.clip(np.rint(weights * STEPS) + _ZERO, 0, 255).astype(np.uint8)
    transitions: list[list[int | None]] = []
    if problem.chain is not None:
        allowed = problem.chain.allowed
        rounded = np.rint(steps.reshape(allowed.shape) * STEPS).astype(int).astype(object)
        rounded[~allowed] = None
        transitions = rounded.tolist()
    features = problem.features.tolist()
    return Model(labels, features, stored.tobytes(), transitions, words)
