"""Cardinals, ordinals, dates and times: their values, and how Chinese writes them."""

import re
from decimal import Context, Decimal
from typing import Final

from ptzh.chinese.numerals import spell
from ptzh.portuguese.tokens import Token
from ptzh.tables import read_lists, read_table

__all__ = ["Figure", "chinese_date", "chinese_time", "read_figure", "read_ordinal", "roman"]


class Figure:
    """A number that ends before token `end`.

    It is `spelled` if it has no digits, and `scaled` if it ends in milhão or more, which `de`
    follows.
    """

    def __init__(self, end: int, value: Decimal, chinese: str, spelled: bool, scaled: bool) -> None:
        self.end = end
        self.value = value
        self.chinese = chinese
        self.spelled = spelled
        self.scaled = scaled

    def __repr__(self) -> str:
        return f"Figure{(self.end, self.value, self.chinese, self.spelled, self.scaled)!r}"


def _read(kind: str) -> dict[str, int]:
    return {word: int(row[1]) for row in _ROWS if row[0] == kind for word in row[2].split()}


_ROWS: Final = read_table("portuguese/numerals", 3)
_BOUND: Final = _read("bound")
_CARDINALS: Final = _read("cardinal") | _BOUND
_SCALES: Final = _read("scale")
_AND: Final = _read("and")
_HALF: Final = _read("half")
_ORDINALS: Final = {
    word[:-1] + ending: value
    for word, value in _read("ordinal").items()
    for ending in ("o", "a", "os", "as")
}
_FIRST_WORDS: Final = frozenset([*_CARDINALS, *_SCALES, *_HALF])
_MILLION: Final = 1_000_000
# Longer digits take no scale word, so that this precision never rounds.
_MOST_DIGITS: Final = 40
_EXACT: Final = Context(prec=120)
_DOT_GROUPS: Final = re.compile(r"[1-9][0-9]{0,2}(?:\.[0-9]{3})+(?:,[0-9]+)?")
_ONE_COMMA_GROUP: Final = re.compile("[1-9][0-9]{0,2},[0-9]{3}")
_CUES: Final = read_lists("portuguese/cues")
_ENGLISH_CURRENCIES: Final = frozenset(_CUES["english-currency"])
_RANGES: Final = frozenset(_CUES["range"])
_RANGE_LINKS: Final = frozenset(link.rpartition("…")[2] for link in _RANGES)
_DIGITS: Final = re.compile("[0-9]+")
_ROMAN: Final = re.compile("M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})")
_ROMAN_VALUES: Final = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}


def read_figure(tokens: list[Token], index: int) -> Figure | None:
    """The longest cardinal that starts at `index`, in digits, words or both."""
    figure = _read_alone(tokens, index)
    if figure is None:
        return None
    scale = _shared_scale(tokens, index, figure)
    if scale == 1:
        return figure
    value = _EXACT.multiply(figure.value, Decimal(scale))
    chinese = spell(int(value)) if figure.spelled else _in_myriads(value)
    return Figure(figure.end, value, chinese, figure.spelled, False)


def _shared_scale(tokens: list[Token], index: int, figure: Figure) -> int:
    """The scale that a range leaves unsaid after its first number: entre 2 e 3 milhões."""
    link = _word(tokens, figure.end)
    if link not in _RANGE_LINKS or tokens[figure.end - 1].word in _SCALES:
        return 1
    start = figure.end + 1
    if (
        index
        and tokens[index - 1].kind == "symbol"
        and _word(tokens, start) == tokens[index - 1].word
    ):
        index, start = index - 1, start + 1  # entre US$ 2 e US$ 3 milhões
    opening = tokens[index - 1].word if index else ""
    if link not in _RANGES and f"{opening}…{link}" not in _RANGES:
        return 1
    upper = _read_alone(tokens, start) if start < len(tokens) else None
    if upper is None:
        return 1
    scale = 1
    for at in range(upper.end - 1, start, -1):
        if tokens[at].word not in _SCALES:
            break
        scale *= _SCALES[tokens[at].word]
    # In `de 500 a 2 mil` the first number is whole as it stands.
    return scale if 0 < _EXACT.multiply(figure.value, Decimal(scale)) < upper.value else 1


def _read_alone(tokens: list[Token], index: int) -> Figure | None:
    token = tokens[index]
    if token.kind == "number":
        digits = token.word if _is_english_price(tokens, index) else _chinese_digits(token.word)
        if _word(tokens, index + 1) not in _SCALES or len(digits) > _MOST_DIGITS:
            return Figure(index + 1, Decimal(digits.replace(",", "")), digits, False, False)
    elif token.kind != "word" or token.word not in _FIRST_WORDS or token.whole:
        return None
    end, value = _read_sum(tokens, index)
    if end == index:
        return None
    spelled = all(tokens[at].kind == "word" for at in range(index, end))
    last = end - 3 if tokens[end - 1].word in _HALF else end - 1
    scaled = _SCALES.get(tokens[last].word, 0) >= _MILLION
    chinese = spell(int(value)) if spelled else _in_myriads(value)
    return Figure(end, value, chinese, spelled, scaled)


def _word(tokens: list[Token], index: int) -> str:
    return tokens[index].word if index < len(tokens) else ""


def _is_english_price(tokens: list[Token], index: int) -> bool:
    """Whether the comma of `MOP 1,500` groups thousands: no such price has three decimals."""
    if _ONE_COMMA_GROUP.fullmatch(tokens[index].word) is None:
        return False
    before = tokens[index - 1].word if index else ""
    return before in _ENGLISH_CURRENCIES or _word(tokens, index + 1) in _ENGLISH_CURRENCIES


def _chinese_digits(written: str) -> str:
    """The same digits, with commas between groups and a point before the decimals."""
    if " " in written or _DOT_GROUPS.fullmatch(written) is not None:
        whole, _, decimals = written.partition(",")
        return whole.replace(" ", ",").replace(".", ",") + ("." + decimals if decimals else "")
    if "." in written or written.count(",") > 1:
        return written
    return written.replace(",", ".")


def _room(value: int) -> int:
    """The bound on what may be added after a number word: 100 after 300, 10 after 20."""
    if value >= 1000:
        return 1000
    return 100 if value >= 100 else 10 if value >= 20 else 0


def _read_hundreds(tokens: list[Token], index: int) -> tuple[int, int]:
    """The end and value of a number below a thousand, in words."""
    word = _word(tokens, index)
    value = _CARDINALS.get(word, -1)
    if value < 0:
        return index, 0
    end = index + 1
    room = 0 if value == 100 and word not in _BOUND else _room(value)
    while _word(tokens, end) in _AND:
        more = _CARDINALS.get(_word(tokens, end + 1), 0)
        if not 0 < more < room:
            break
        value += more
        room = _room(more)
        end += 2
    return (index, 0) if word in _BOUND and end == index + 1 else (end, value)


def _is_digits(tokens: list[Token], index: int) -> bool:
    return index < len(tokens) and tokens[index].kind == "number"


def _least_rest(joined: bool, in_digits: bool) -> int:
    """The least that may follow a scale word. `2 milhões e um carro` holds two figures."""
    return 1 if joined and not in_digits else 100


def _read_count(tokens: list[Token], index: int) -> tuple[int, Decimal]:
    """The end and value of a number with no scale word above `mil`."""
    word = _word(tokens, index)
    in_digits = _is_digits(tokens, index)
    if in_digits and len(word) <= 2 * _MOST_DIGITS:
        end, count = index + 1, Decimal(_chinese_digits(word).replace(",", ""))
    elif word in _HALF and _SCALES.get(_word(tokens, index + 1), 0) >= _MILLION:
        return index + 1, Decimal("0.5")
    else:
        end, hundreds = _read_hundreds(tokens, index)
        count = Decimal(hundreds if end > index else 1)
    if _SCALES.get(_word(tokens, end), 0) != 1000:
        return end, count
    joined = _word(tokens, end + 1) in _AND
    after, rest = _read_hundreds(tokens, end + 2 if joined else end + 1)
    if rest < _least_rest(joined, in_digits) or _SCALES.get(_word(tokens, after), 0) == 1000:
        after, rest = end + 1, 0
    return after, _EXACT.fma(count, Decimal(1000), Decimal(rest))


def _read_term(tokens: list[Token], index: int) -> tuple[int, Decimal, int]:
    """The end and value of a count of millions or more, and the bound on what may be added."""
    end, count = _read_count(tokens, index)
    scale = _SCALES.get(_word(tokens, end), 0)
    if end == index or scale < _MILLION:
        return end, count, 0
    room = scale * _SCALES.get(tokens[end - 1].word, 1)
    return end + 1, _EXACT.multiply(count, Decimal(scale)), room


def _read_sum(tokens: list[Token], index: int) -> tuple[int, Decimal]:
    """Terms of falling scale, added up."""
    end, total, room = _read_term(tokens, index)
    while room:
        joined = _word(tokens, end) in _AND
        start = end + 1 if joined else end
        if _word(tokens, start) in _HALF:
            if joined and _word(tokens, start + 1) not in _SCALES:
                return start + 1, _EXACT.add(total, Decimal(room // 2))
            break
        after, term, lower = _read_term(tokens, start)
        if after == start or not _least_rest(joined, _is_digits(tokens, index)) <= term < room:
            break
        # Digits after a scale word are another figure, unless they too have one: 2 milhões e 5 mil.
        if _is_digits(tokens, start) and (after == start + 1 or not joined):
            break
        end, total, room = after, _EXACT.add(total, term), lower
    return end, total


def _in_myriads(value: Decimal) -> str:
    """Digits with the largest of 萬, 億 and 萬億 that fits: 250萬, 1.5億."""
    for power, unit in ((12, "萬億"), (8, "億"), (4, "萬")):
        if value >= 10**power:
            return format(_EXACT.normalize(_EXACT.scaleb(value, Decimal(-power))), "f") + unit
    return format(_EXACT.normalize(value), ",f")


def read_ordinal(tokens: list[Token], index: int) -> Figure | None:
    """The longest ordinal that starts at `index`. Its Chinese has no 第."""
    token = tokens[index]
    if token.kind == "ordinal":
        value = int(token.word.partition(".")[0])
        letter = token.word.partition("-")[2].upper()
        chinese = spell(value) + ("-" + letter if letter else "")
        return Figure(index + 1, Decimal(value), chinese, False, False)
    value = 0
    room = 10_000
    end = index
    while end < len(tokens):
        word = tokens[end].word
        if word not in _ORDINALS and "-" not in word:
            break
        parts = [_ORDINALS.get(part, 0) for part in word.split("-")]
        left = room
        for part in parts:
            left = (10 if part == 10 else _room(part)) if 0 < part < left else -1
        if left < 0:
            break
        value, room, end = value + sum(parts), left, end + 1
    return Figure(end, Decimal(value), spell(value), True, False) if value else None


def roman(text: str) -> int | None:
    """The value of a well-formed Roman numeral, written all in capitals or all in lower case."""
    capitals = text.upper() if text.islower() else text
    if not text or _ROMAN.fullmatch(capitals) is None:
        return None
    total = 0
    previous = 1000
    for letter in capitals:
        value = _ROMAN_VALUES[letter]
        total += value - 2 * previous if value > previous else value
        previous = value
    return total


def chinese_date(token: Token) -> str:
    """A `date` token as 2025年10月11日. The day comes first unless the year does."""
    first, month, last = [int(digits) for digits in _DIGITS.findall(token.word)]
    year, day = (first, last) if first > 31 else (last, first)
    return f"{year}年{month}月{day}日"


def chinese_time(token: Token) -> str:
    """A `time` token as 14時30分, without minutes or seconds that are zero at the end."""
    parts = [int(digits) for digits in _DIGITS.findall(token.word)]
    while len(parts) > 1 and parts[-1] == 0:
        parts.pop()
    padded = [f"{part:02}" if at else str(part) for at, part in enumerate(parts)]
    return "".join([part + "時分秒"[at] for at, part in enumerate(padded)])
