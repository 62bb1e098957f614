import random
import unicodedata

import pytest

from ptzh.portuguese.conjugation import conjugate
from ptzh.portuguese.shapes import INVISIBLE
from ptzh.portuguese.tokens import tokenise


def words(text):
    return " ".join(token.word for token in tokenise(text))


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        *((text, "number") for text in ["7", "1.500,00", "1 500 000", "1,500.00", "0,5", "2.5"]),
        *((text, "ordinal") for text in ["5.º", "1º", "2ª", "3°", "10.º-A"]),
        *((text, "date") for text in ["01/02/2024", "1.2.2024", "2024-01-05"]),
        *((text, "time") for text in ["10:30", "14h30", "9h", "23:59:59"]),
        *((text, "code") for text in ["7/2008", "57/99/M", "COVID-19", "5G", "+853 2812 3456"]),
        *((text, "symbol") for text in ["%", "€", "MOP$", "§", "°C"]),
        *((text, "marker") for text in ["a)", "(iv)", "1)"]),
        *((text, "word") for text in ["guarda-chuva", "O'Neill", "aluno(s)", "E.U.A.", "V. Ex.ª"]),
        *(
            (text, "opaque")
            for text in [
                "https://example.org/a?b=1&c=2",
                "ana@example.org",
                "relatório.pdf",
                "{nome}",
                "{{ total }}",
                "%(count)d",
                "%1$s",
                "[X12X]",
                "澳門",
            ]
        ),
    ],
)
def test_shapes_that_are_one_token(text, kind):
    assert [(token.text, token.kind) for token in tokenise(text)] == [(text, kind)]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("O prazo termina, hoje.", "o prazo termina , hoje ."),
        ("art. 5.º, nº 2, al. b)", "artigo 5.º , n.º 2 , alínea b)"),
        ("A Sr.ª Lei e o Dr. Chan", "a senhora lei e o doutor chan"),
        ("Viu o mar.", "viu o mar ."),
        ("(vitamina C)", "( vitamina c )"),
        ('disse "sim" e “não”', "disse « sim » e « não »"),
        ("10km 5m2 25ºC 3,5%", "10 km 5 m² 25 °c 3,5 %"),
        ("MOP1.500", "mop 1.500"),
        ("1,5-2,5", "1,5 – 2,5"),
        ("de -5 a 5", "de - 5 a 5"),
        ("Veja www.example.org.", "veja www.example.org ."),
        ("copo d'água", "copo de água"),
        ("COPO D’ÁGUA", "copo de água"),
        ("Joana d'Arc", "joana d'arc"),
        ("ofi\u00adcial \ufb01nal", "oficial final"),
        (unicodedata.normalize("NFD", "À acção"), "a a acção"),
    ],
)
def test_words(text, expected):
    assert words(text) == expected


@pytest.mark.parametrize(
    ("text", "halves"),
    [
        ("do", "de o"),
        ("Às", "a as"),
        ("PELA", "por a"),
        ("nestes", "em estes"),
        ("hão-de", "hão de"),
    ],
)
def test_the_halves_of_a_contraction_share_its_span(text, halves):
    found = [(token.word, token.start, token.end, token.whole) for token in tokenise(text)]
    assert found == [(half, 0, len(text), text.lower()) for half in halves.split()]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("aplica-se", "aplica -se"),
        ("DÁ-SE", "dá -se"),
        ("Aplica-Se", "aplica -se"),
        ("deu-mo", "deu -me -o"),
        ("deu-tas", "deu -te -as"),
        ("deu-se-lhe", "deu -se -lhe"),
        ("entregá-lo", "entregar -o"),
        ("vendê-las", "vender -as"),
        ("construí-lo", "construir -o"),
        ("pô-lo", "pôr -o"),
        ("compô-lo", "compor -o"),
        ("comemo-lo", "comemos -o"),
        ("encontramo-nos", "encontramos -nos"),
        ("põe-no", "põe -o"),
        ("dão-nas", "dão -as"),
        ("deu-no-lo", "deu -nos -o"),
        ("far-se-á", "fará -se"),
        ("dá-lo-ei", "darei -o"),
        ("di-lo-ia", "diria -o"),
        ("vendê-las-íamos", "venderíamos -as"),
        ("dar-no-lo-á", "dará -nos -o"),
    ],
)
def test_clitics(text, expected):
    assert words(text) == expected


@pytest.mark.parametrize(
    "form",
    "faz fez fiz diz traz quis pus desfaz refez refiz satisfaz contradiz conduz compus".split(),
)
def test_a_swallowed_consonant_is_restored(form):
    stem = form[:-2] + {"a": "á", "e": "ê"}.get(form[-2], form[-2])
    assert words(f"{stem}-lo") == f"{form} -o"


@pytest.mark.parametrize("verb", "aplicar vender partir sair fazer dizer trazer pôr propor".split())
def test_every_future_and_conditional_survives_mesoclisis(verb):
    forms = [form for form, tag in conjugate(verb) if tag.startswith(("fut.", "cond."))]
    assert len(forms) == 12
    for form in forms:
        cut = form.rindex("r") + 1
        assert words(f"{form[:cut]}-lhe-{form[cut:]}") == f"{form} -lhe"


@pytest.mark.parametrize("text", ["dia-a-dia", "bem-te-vi", "Trás-os-Montes", "Anexo-A", "Chi-Lo"])
def test_a_compound_is_no_verb_with_pronouns(text):
    assert words(text) == text.lower()


PARTS = [
    *"do Às far-se-á dá-lo d'água D' art. n.º V. Ex.ª S.A. aluno (s) a) MOP km m2 www. .pt".split(),
    *"1 25 000 1.500 º ª ° h % $ @ { } < > _ - – / : . , ; ' \" ( ) « » … ½ ² ２ 中 😀 İ ß".split(),
    *"\u00ad\u200b\u0301\u2011\ufeff\ufffc\x00\ud800\t\n\u00a0",
]


def test_tokens_cover_every_visible_character_in_order():
    chance = random.Random(2)
    for _ in range(4000):
        text = "".join(chance.choice(PARTS) + chance.choice(["", "", " "]) for _ in range(7))
        tokens = tokenise(text)
        covered = {at for token in tokens for at in range(token.start, token.end)}
        left = [character for at, character in enumerate(text) if at not in covered]
        assert all(character.isspace() or character in INVISIBLE for character in left), ascii(text)
        assert all(t.word and t.text and t.text == text[t.start : t.end] for t in tokens), ascii(
            text
        )
        starts = [token.start for token in tokens]
        assert starts == sorted(starts), ascii(text)
