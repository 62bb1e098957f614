import pytest

from ptzh.portuguese.spelling import fold, unaccented


@pytest.mark.parametrize(
    "spellings",
    """
    acção:ação director:diretor óptimo:ótimo recepção:receção accionista:acionista
    peremptório:perentório connosco:conosco indemnização:indenização subtil:sutil súbdito:súdito
    amígdala:amídala húmido:úmido económico:econômico género:gênero ideia:idéia heroico:heróico
    voo:vôo leem:lêem frequente:freqüente falámos:falamos para:pára Outubro:outubro
    anti-social:antissocial auto-estrada:autoestrada co-herdeiro:coerdeiro
    electrónico:eletrónico:eletrônico
    """.split(),
)
def test_the_spellings_of_a_word_share_a_key(spellings):
    assert len({fold(spelling) for spelling in spellings.split(":")}) == 1


@pytest.mark.parametrize(
    "words", "pacto:pato apto:ato rapto:rato pôde:pode pôr:por está:esta é:e país:pais".split()
)
def test_different_words_keep_different_keys(words):
    one, other = words.split(":")
    assert fold(one) != fold(other)


def test_unaccented():
    assert unaccented("Acção à pôr freqüência 中") == "Accao a por frequencia 中"
