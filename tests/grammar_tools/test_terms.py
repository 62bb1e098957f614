"""Glossary terms and written patterns, in the Portuguese–Chinese pair."""

import pytest

from ponte.translator import Translator


@pytest.mark.parametrize(
    ("term", "sentence"),
    [
        ("pessoa coletiva", "As pessoas colectivas pagam o imposto."),
        ("serviços públicos", "O serviço público fechou."),
        ("zorblaxo", "Ele comprou dois zorblaxos."),
        ("zorblaxar", "Ele zorblaxou a casa."),
        ("aprovar", "Os pedidos aprovados"),
        ("acção", "AS AÇÕES SUBIRAM."),
        ("prazo", "Ele paga no prazo de 30 dias."),
        ("director dos serviços", "Ela falou com os directores dos serviços."),
        ("alto comissário", "O alto comissário chegou."),
        ("rapidamente", "Ele respondeu muito rapidamente."),
    ],
)
def test_a_term_wins_in_any_form(term, sentence):
    assert Translator().translate(sentence, glossary={term: "甲乙丙"}).count("甲乙丙") == 1


@pytest.mark.parametrize(
    ("term", "sentence"), [("contratar", "O contrato é válido."), ("dados", "Ele deu o livro.")]
)
def test_a_term_leaves_a_lookalike_alone(term, sentence):
    translator = Translator()
    assert translator.translate(sentence, glossary={term: "甲乙丙"}) == translator.translate(
        sentence
    )


@pytest.mark.parametrize(
    ("pattern", "sentence", "part"),
    [
        ("dar entrada em * = 提交至 *", "O pedido deu entrada no zorblaxo.", "提交至zorblaxo"),
        ("dar entrada em ＊＝提交至＊", "Os pedidos darão entrada num zorblaxo.", "提交至"),
        ("de acordo com * = 甲 * 乙", "Ele paga de acordo com o zorblaxo.", "甲zorblaxo乙"),
        ("por * = 甲 * 乙", "O número de alunos por zorblaxo", "甲zorblaxo乙"),
        ("entrar em vigor = 甲乙", "A lei entrou em vigor ontem.", "甲乙"),
    ],
)
def test_a_running_translator_takes_up_a_written_pattern(ponte, tmp_path, pattern, sentence, part):
    ponte("learn", "--add", "zzz = 丁", "--memory", "m")
    translator = Translator(tmp_path / "m")
    assert part not in translator.translate(sentence)
    assert ponte("learn", "--add", pattern, "--memory", "m").code == 0
    assert part in translator.translate(sentence)
