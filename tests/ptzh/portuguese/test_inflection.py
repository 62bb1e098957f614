import pytest

from ptzh.portuguese.inflection import derivations, feminines, guess, plurals


def pairs(text):
    return [pair.split(":") for pair in text.split()]


@pytest.mark.parametrize(
    ("singular", "plural"),
    pairs("""
        casa:casas lugar:lugares luz:luzes bem:bens lápis:lápis mês:meses país:países juiz:juízes
        edital:editais papel:papéis imóvel:imóveis lençol:lençóis civil:civis útil:úteis
        nação:nações cidadão:cidadãos acórdão:acórdãos alemão:alemães cônsul:cônsules
        carácter:caracteres qualquer:quaisquer mulher:mulheres decreto-lei:decretos-leis
        fim-de-semana:fins-de-semana vice-presidente:vice-presidentes
    """),
)
def test_likeliest_plural(singular, plural):
    assert plurals(singular)[0] == plural


@pytest.mark.parametrize(
    ("singular", "plural"),
    pairs("""
        palavra-chave:palavras-chave político-económico:político-económicos aval:avais
        designer:designers guardião:guardiães
    """),
)
def test_other_plurals(singular, plural):
    assert plural in plurals(singular)[1:]


@pytest.mark.parametrize(
    ("masculine", "feminine"),
    pairs("""
        novo:nova director:directora chinês:chinesa alemão:alemã europeu:europeia bom:boa réu:ré
        juiz:juíza actor:actriz espanhol:espanhola secretário-geral:secretária-geral
        luso-chinês:luso-chinesa
    """),
)
def test_likeliest_feminine(masculine, feminine):
    assert feminines(masculine)[0] == feminine


@pytest.mark.parametrize("word", "superior melhor comum legal cortês presente porta-voz".split())
def test_words_with_no_feminine(word):
    assert feminines(word) == []


@pytest.mark.parametrize(
    "derivation",
    [
        "rapidamente rápido adv {}地",
        "facilmente fácil adv {}地",
        "casinha casa n 小{}",
        "barquinhos barcos n 小{}",
        "cafezinho café n 小{}",
        "homenzinho homem n 小{}",
        "riquíssima rica adj 非常{}",
        "amabilíssimo amável adj 非常{}",
        "felicíssimo feliz adj 非常{}",
        "reavaliar avaliar v 重新{}",
        "antirracista racista adj 反{}",
        "anti-social social adj 反{}",
        "ex-ministro ministro n 前{}",
        "pós-guerra guerra n {}後",
    ],
)
def test_derivations(derivation):
    word, *origin = derivation.split()
    assert tuple(origin) in derivations(word)


def test_a_longer_affix_comes_first():
    assert derivations("intercultural")[0] == ("cultural", "adj", "跨{}")


@pytest.mark.parametrize("word", ["exposição", "rei", "mente", "", "-"])
def test_words_that_only_look_derived(word):
    assert derivations(word) == []


@pytest.mark.parametrize(
    "reading",
    [
        "zorbamente adv zorbamente ",
        "zorbações n zorbação f.pl",
        "zorbamento n zorbamento m.sg",
        "zorbosas adj zorboso f.pl",
        "zorbáveis adj zorbável m.pl",
        "zorbando v zorbar ger",
        "zorbou v zorbar pret.3.sg",
        "zorbx n zorbx m.sg",
    ],
)
def test_the_first_guess_for_an_unknown_word(reading):
    word, *expected = reading.split(" ")
    assert guess(word)[0] == tuple(expected)
