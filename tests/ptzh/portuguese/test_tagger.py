import math

import pytest

from ptzh.maxent.model import WEIGHTS, load
from ptzh.portuguese.tagger import TAGS, Tagger, features, tag_scores
from ptzh.portuguese.tokens import tokenise


def tags(text):
    return " ".join(TAGS[row.index(max(row))] for row in tag_scores(tokenise(text)))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("O prazo termina hoje.", "DET NOUN VERB ADV PUNCT"),
        ("O PRAZO DO CONTRATO TERMINA HOJE", "DET NOUN ADP DET NOUN VERB ADV"),
        ("A Maria comprou 3 livros novos.", "DET PROPN VERB NUM NOUN ADJ PUNCT"),
        ("Eu trabalho muito.", "PRON VERB ADV PUNCT"),
        ("O trabalho foi aprovado.", "DET NOUN AUX VERB PUNCT"),
        ("Ele não a viu.", "PRON ADV PRON VERB PUNCT"),
        ("Os zorbadores zorbaram zorbamente.", "DET NOUN VERB ADV PUNCT"),
    ],
)
def test_best_tags(text, expected):
    assert tags(text) == expected


@pytest.mark.parametrize("text", ["", ".", "a", "中 😀 \ud800 {x}", "x" * 5000, "Dá-lo-ei à Ana."])
def test_each_token_gets_a_distribution(text):
    tokens = tokenise(text)
    masses = [sum(map(math.exp, row)) for row in tag_scores(tokens)]
    assert masses == pytest.approx([1] * len(tokens))


def test_remembered_words_score_as_the_training_features_do():
    model = load(WEIGHTS / "portuguese-tags.gz")
    remembering = Tagger(model)
    for text in ["A casa da Ana casa com a CASA.", "Casa do Porto", "A casa a a casa dá-a."] * 2:
        tokens = tokenise(text)
        rows = features(tokens, model.words, False)
        assert remembering.scores(tokens) == [model.log_probabilities(model.total(r)) for r in rows]
