import random
from decimal import Decimal

import cn2an
import pytest

from ptzh.portuguese.figures import chinese_date, chinese_time, read_figure, read_ordinal, roman
from ptzh.portuguese.tokens import tokenise

UNITS = (
    "zero um dois três quatro cinco seis sete oito nove dez onze doze treze catorze quinze "
    "dezasseis dezassete dezoito dezanove"
).split()
TENS = "- - vinte trinta quarenta cinquenta sessenta setenta oitenta noventa".split()
HUNDREDS = (
    "- cento duzentos trezentos quatrocentos quinhentos seiscentos setecentos oitocentos novecentos"
).split()


def in_words(n):
    """European Portuguese, where a bilião is a million million."""
    for scale, one, many in [(10**12, "um bilião", "biliões"), (10**6, "um milhão", "milhões")]:
        if n >= scale:
            return with_rest(one if n < 2 * scale else f"{in_words(n // scale)} {many}", n % scale)
    if n >= 1000:
        return with_rest("mil" if n < 2000 else f"{in_words(n // 1000)} mil", n % 1000)
    if n < 20 or n == 100:
        return "cem" if n == 100 else UNITS[n]
    head, rest = (HUNDREDS[n // 100], n % 100) if n > 100 else (TENS[n // 10], n % 10)
    return f"{head} e {in_words(rest)}" if rest else head


def with_rest(head, rest):
    if not rest:
        return head
    leading = rest
    while leading % 1000 == 0:
        leading //= 1000
    joined = leading < 100 or (leading < 1000 and leading % 100 == 0)
    return f"{head}{' e' if joined else ''} {in_words(rest)}"


def figures(text):
    """Every figure in the text, read from the left."""
    tokens, found, at = tokenise(text), [], 0
    while at < len(tokens):
        figure = read_figure(tokens, at)
        found += [figure] if figure else []
        at = figure.end if figure else at + 1
    return found


def value_of(chinese):
    """What a Chinese reader makes of digits with or without 萬 and 億."""
    digits = chinese.rstrip("萬億")
    power = 4 * chinese.count("萬") + 8 * chinese.count("億")
    return Decimal(digits.replace(",", "")) * 10**power


def sparse_number(chance, digits):
    return int("".join(chance.choice("00000123456789") for _ in range(chance.randint(1, digits))))


@pytest.mark.parametrize(
    ("text", "chinese"),
    [
        ("1.500,00", "1,500.00"),
        ("1 500 000", "1,500,000"),
        ("1,500.00", "1,500.00"),
        ("0,5", "0.5"),
        ("1,500 litros", "1.500"),
        ("1,859 €", "1.859"),
        ("MOP 1,500", "1,500"),
        ("$25,000", "25,000"),
        ("1,500 patacas", "1,500"),
        ("US$ 1,500 milhões", "150萬"),
        ("2 mil", "2,000"),
        ("2,5 milhões", "250萬"),
        ("1.500 milhões", "15億"),
        ("2,5 mil milhões", "25億"),
        ("3 bilhões", "30億"),
        ("3 biliões", "3萬億"),
        ("2 milhões e 500 mil", "250萬"),
        ("duzentas e duas", "二百零二"),
        ("dezesseis", "十六"),
        ("meio milhão", "五十萬"),
        ("um milhão e meio", "一百五十萬"),
        ("mil milhões e meio", "十五億"),
        ("mil e quinhentos milhões", "十五億"),
        ("dois mil milhões e trezentos milhões", "二十三億"),
    ],
)
def test_one_figure(text, chinese):
    assert [figure.chinese for figure in figures(text)] == [chinese]


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("entre dois e três", [2, 3]),
        ("entre cem e duzentos", [100, 200]),
        ("entre mil e dois mil", [1000, 2000]),
        ("entre 2 milhões e 3 milhões", [2 * 10**6, 3 * 10**6]),
        ("dez por cento", [10]),
        ("em 2020 100 pessoas", [2020, 100]),
        ("custou dois milhões um ano depois", [2 * 10**6, 1]),
        ("ganhou 2 milhões e um carro", [2 * 10**6, 1]),
        ("ganhou 5 mil e duas medalhas", [5000, 2]),
        ("milhões de pessoas num dia e meio", []),
    ],
)
def test_neighbouring_figures_stay_apart(text, values):
    assert [figure.value for figure in figures(text)] == values


@pytest.mark.parametrize(
    ("text", "chinese"),
    [
        ("entre dez e vinte milhões", "一千萬 二千萬"),
        ("entre US$ 2 e US$ 3 mil milhões", "20億 30億"),
        ("de 1,5 para 2 milhões", "150萬 200萬"),
        ("dois ou três mil", "二千 三千"),
        ("2-3 milhões", "200萬 300萬"),
        ("20 a 30 mil", "2萬 3萬"),
        ("de 500 a 2 mil", "500 2,000"),
        ("de 5 mil a 9 milhões", "5,000 900萬"),
        ("de um a mil", "一 一千"),
        ("de 0 a 2 mil", "0 2,000"),
        ("comprou 2 e 3 mil ficaram", "2 3,000"),
        ("entre 2 e", "2"),
    ],
)
def test_a_range_shares_its_scale_word(text, chinese):
    assert [figure.chinese for figure in figures(text)] == chinese.split()


def test_only_millions_and_more_take_de():
    texts = ["dois mil", "dois milhões", "um milhão e meio", "um milhão e cem mil", "2000000"]
    assert [figures(text)[0].scaled for text in texts] == [False, True, True, False, False]


def test_no_number_in_words_changes_its_value():
    chance = random.Random(3)
    for n in [*range(130), *(sparse_number(chance, 14) for _ in range(1500))]:
        found = figures(in_words(n))
        assert [figure.value for figure in found] == [n], in_words(n)
        if n < 10**12:
            simplified = found[0].chinese.replace("萬", "万").replace("億", "亿")
            assert cn2an.cn2an(simplified, "normal") == n, in_words(n)


def test_no_number_in_digits_changes_its_value():
    chance = random.Random(4)
    scales = {"": 1, "mil": 10**3, "milhões": 10**6, "mil milhões": 10**9, "biliões": 10**12}
    for _ in range(2000):
        whole = sparse_number(chance, 10)
        decimals = chance.choice(["", "", "5", "05", "00", "125", "0001"])
        word = chance.choice(list(scales))
        written = f"{whole:,}".replace(",", chance.choice(["", ".", " ", "\u00a0", "\u202f"]))
        text = f"Pagou {written}{',' if decimals else ''}{decimals} {word} ontem."
        expected = Decimal(f"{whole}.{decimals}") * scales[word]
        found = [(figure.value, value_of(figure.chinese)) for figure in figures(text)]
        assert found == [(expected, expected)], text


def test_a_very_long_number_is_not_rounded():
    digits = "123456789" * 20
    assert [figure.chinese for figure in figures(f"{digits} milhões")] == [digits]


@pytest.mark.parametrize(
    ("text", "chinese", "length"),
    [
        ("5.º", "五", 1),
        ("102.ª", "一百零二", 1),
        ("10.º-A", "十-A", 1),
        ("primeiras", "一", 1),
        ("décimo terceiro", "十三", 2),
        ("vigésima-segunda", "二十二", 1),
        ("centésimo quadragésimo quinto", "一百四十五", 3),
        ("primeiro segundo", "一", 1),
    ],
)
def test_ordinals(text, chinese, length):
    figure = read_ordinal(tokenise(text), 0)
    assert (figure.chinese, figure.end) == (chinese, length)


def test_other_words_are_no_ordinals():
    assert [read_ordinal(tokenise(text), 0) for text in ["dois", "segunda-feira"]] == [None, None]


def test_roman_numerals():
    assert [roman(text) for text in ["IV", "xix", "XLII", "MCMXCIX"]] == [4, 19, 42, 1999]
    assert {roman(text) for text in ["", "IIII", "VX", "Mix", "CIVIL"]} == {None}


@pytest.mark.parametrize("text", ["01/02/2024", "1-2-2024", "1.02.2024", "2024-02-01"])
def test_the_day_comes_first_unless_the_year_does(text):
    assert chinese_date(tokenise(text)[0]) == "2024年2月1日"


def test_times():
    found = [chinese_time(token) for token in tokenise("9h 09:00 14h05 0:30 10:00:07")]
    assert found == ["9時", "9時", "14時05分", "0時30分", "10時00分07秒"]
