import math
import random

import numpy as np
import pytest
from scipy.optimize import approx_fprime

from ptzh.maxent.fitting import Settings, _Problem, fit
from ptzh.maxent.model import EDGE


def alternating(before, after):
    return after == EDGE or after != before


def probabilities(model, features):
    return [math.exp(score) for score in model.log_probabilities(model.total(features))]


def test_with_a_weak_prior_the_model_matches_the_observed_shares():
    items = [([1], "a")] * 60 + [([1], "b")] * 20 + [([2], "a")] * 10 + [([2], "b")] * 90
    model = fit([items], ["a", "b"], Settings(variance=100), {"word": "group"})
    assert probabilities(model, [1]) == pytest.approx([0.75, 0.25], abs=0.02)
    assert probabilities(model, [2]) == pytest.approx([0.1, 0.9], abs=0.02)
    assert model.words == {"word": "group"}


def test_rare_and_weak_features_are_left_out():
    items = [([1, 3], "a"), ([2, 3], "b")] * 20 + [([4], "a")]
    for settings, kept in [(Settings(9, cutoff=2), [1, 2, 3]), (Settings(9, most=2), [1, 2])]:
        model = fit([items], ["a", "b"], settings, {})
        assert [feature for feature in (1, 2, 3, 4) if model.total([feature])] == kept


def test_the_previous_label_decides_where_the_features_cannot():
    sequences = [[([1], "a"), ([0], "b"), ([0], "c")], [([2], "c"), ([0], "a"), ([0], "b")]] * 10
    model = fit(sequences, list("abc"), Settings(variance=4, follows=alternating), {})
    assert model.decode([[1], [0], [0]]) == list("abc")
    assert model.decode([[2], [0], [0]]) == list("cab")


def test_data_that_breaks_the_constraint_is_refused():
    with pytest.raises(ValueError, match="not valid"):
        fit([[([1], "a"), ([1], "a")]], ["a", "b"], Settings(1, follows=alternating), {})


def test_an_unknown_label_is_named():
    with pytest.raises(ValueError, match="unknown label 'c'"):
        fit([[([1], "c")]], ["a", "b"], Settings(1), {})


@pytest.mark.parametrize("follows", [None, alternating])
def test_the_gradient_is_that_of_the_loss(follows):
    chance = random.Random(11)
    sequences = [
        [
            (chance.sample(range(5), 2), label)
            for label in chance.sample("abc", chance.randint(1, 3))
        ]
        for _ in range(12)
    ]
    problem = _Problem(sequences, list("abc"), Settings(variance=2, follows=follows))
    point = np.random.default_rng(12).normal(size=problem.scales.size)
    numeric = approx_fprime(point, lambda at: problem.loss(at)[0])
    assert problem.loss(point)[1] == pytest.approx(numeric, abs=1e-4)
