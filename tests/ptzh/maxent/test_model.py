import gzip
import itertools
import math
import random

import pytest

from ptzh.maxent.model import STEPS, Model, join, key, load

LABELS = list("BMES")
EDGE = len(LABELS)


def random_model(chance):
    """Six features over the segmenter's labels, with weights too small for the beam to matter."""
    names = [*LABELS, "S"]
    transitions = [
        [chance.randint(-9, 9) if (one in "BM") == (other in "ME") else None for other in names]
        for one in names
    ]
    rows = [[chance.randint(120, 135) for _ in LABELS] for _ in range(6)]
    weights = bytes(weight for row in rows for weight in row)
    return (
        Model(LABELS, list(range(6)), weights, transitions, {"中": "x", "a\n": ""}),
        rows,
        transitions,
    )


def test_probabilities_are_the_normalised_exponentials_of_summed_weights():
    model, rows, _ = random_model(random.Random(6))
    powers = [math.exp((one + other) / STEPS) for one, other in zip(rows[1], rows[4], strict=True)]
    expected = [math.log(power / sum(powers)) for power in powers]
    assert model.log_probabilities(model.total([1, 4, 99])) == pytest.approx(expected)
    assert model.total([1]) + model.total([4]) == model.total([1, 4])
    assert model.log_probabilities(model.total([])) == pytest.approx([-math.log(4)] * 4)


def test_the_largest_total_does_not_spill_into_the_next_label():
    model = Model(["a", "b", "c"], [7], bytes([0, 255, 254]), [], {})
    expected = [-255 * 255 / STEPS, 0, -255 / STEPS]
    assert model.log_probabilities(model.total([7] * 255)) == pytest.approx(expected, abs=1e-6)


def path_score(path, items, rows, transitions):
    steps = [transitions[one][other] for one, other in itertools.pairwise([EDGE, *path, EDGE])]
    if None in steps:
        return -math.inf
    return sum(steps) + sum(rows[f][at] for at, item in zip(path, items, strict=True) for f in item)


def test_decoding_finds_the_best_valid_sequence():
    chance = random.Random(7)
    for _ in range(80):
        model, *tables = random_model(chance)
        items = [chance.sample(range(6), 2) for _ in range(chance.randint(1, 5))]
        paths = itertools.product(range(EDGE), repeat=len(items))
        best = max(path_score(path, items, *tables) for path in paths)
        found = [LABELS.index(label) for label in model.decode(items)]
        assert path_score(found, items, *tables) == best
    assert model.decode([]) == []


def test_a_sequence_is_valid_even_when_every_item_wants_an_invalid_label():
    *_, transitions = random_model(random.Random(8))
    model = Model(LABELS, [0], bytes([255, 0, 0, 0]), transitions, {})
    assert model.decode([[0]]) == ["S"]
    assert model.decode([[0]] * 4) == list("BEBE")


def test_a_saved_model_loads_the_same(tmp_path):
    model, *_ = random_model(random.Random(9))
    model.save(tmp_path / "model.gz")
    loaded = load(tmp_path / "model.gz")
    items = [[feature] for feature in range(6)]
    assert (loaded.labels, loaded.words) == (model.labels, model.words)
    assert list(map(loaded.total, items)) == list(map(model.total, items))
    assert loaded.decode(items) == model.decode(items)


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: data[:-20],
        lambda data: b"",
        lambda data: gzip.compress(gzip.decompress(data)[:-1]),
        lambda data: gzip.compress(b'{"format": 1}\n'),
    ],
)
def test_a_damaged_file_names_itself_and_the_remedy(tmp_path, damage):
    path = tmp_path / "model.gz"
    random_model(random.Random(10))[0].save(path)
    path.write_bytes(damage(path.read_bytes()))
    with pytest.raises(ValueError, match=r"model\.gz.*ponte train"):
        load(path)


def test_features_hash_as_they_did_when_the_shipped_weights_were_fitted():
    assert key("123456789") == 0x0BF43926  # CRC-32's check value, in 30 bits
    assert join(2, 3) == 408_465_373
