import random

import pytest

from ptzh.portuguese.sentences import split


def sentences(text):
    return [text[start:end] for start, end in split(text)]


# A bar stands where a sentence ends.
@pytest.mark.parametrize(
    "marked",
    [
        "O prazo termina hoje.|Não há recurso.",
        "Sou eu.|É ele?|Sim!|Não.",
        "Nos termos do art. 5.º, n.º 2, da Lei n.º 7/2008.|O prazo termina.",
        "Informo V. Ex.ª de que chegou.|Agradeço a V. Ex.ª.|O resto segue.",
        "O Sr. Dr. Chan e a Sr.ª Lei saíram.|Voltam já.",
        "Fica na Av. da Praia Grande, n.º 12, 3.º andar.|Abre às 9.",
        "O Cap. II aplica-se.|Cfr. Ac. do TUI.",
        "A Silva, Lda. pagou à Costa, S.A.|Ninguém reclamou.",
        "Comprou pão, leite, etc.|Depois saiu.",
        "Comprou pão, leite, etc. e saiu.",
        "Falou J. M. Silva.|Depois saiu.",
        "D. Pedro chegou.|S. Paulo fica longe.",
        "Vive nos E.U.A.|O irmão não.",
        "Ver anexo B.|Depois assine.",
        "Construído nos sécs. XVI e XVII.",
        "1. O prazo é de 30 dias.|2. O pedido é gratuito.",
        "2.1. Os concorrentes pagam a caução.",
        "Custa 1.500.|É caro.",
        "Chegou às 10h.|20 pessoas esperavam.",
        "Mede 5 m.|Pesa 3 kg.|Custa pouco.",
        "Viu o mar.|Depois voltou.",
        "Ver p. 12 e fls. 30.",
        "«Vem cá!»|Ele foi.|«Onde?» perguntou.",
        "Ele disse que sim.|(Não é verdade.)|Ela riu.",
        "O prazo (...) Termina hoje.",
        "Espera...|Não sei... talvez.",
        "Veja www.example.org.|Depois ligue.",
        "São dois os casos.|a) o primeiro.",
    ],
)
def test_boundaries(marked):
    assert sentences(marked.replace("|", " ")) == marked.split("|")


@pytest.mark.parametrize("text", ["", " ", "\n\t\u00a0"])
def test_blank_text_has_no_sentence(text):
    assert split(text) == []


def test_only_white_space_lies_outside_the_sentences():
    parts = [*"Sr. art. etc. S.A. O a J. 1. 5.º ... ! ? . « » ( ) : ; 中 \ufffc".split(), " ", "\n"]
    chance = random.Random(1)
    for _ in range(1500):
        text = "".join(chance.choice(parts) + chance.choice(["", " "]) for _ in range(10))
        position = 0
        for start, end in split(text):
            assert position <= start < end, text
            assert not text[position:start].strip(), text
            assert text[start:end] == text[start:end].strip(), text
            position = end
        assert not text[position:].strip(), text
