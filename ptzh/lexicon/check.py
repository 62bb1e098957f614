"""Find faulty entries: unknown features, bad frames, duplicates, Simplified characters."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from opencc import OpenCC

from ptzh.lexicon.source import Line

SENSES = frozenset(
    """agent human org animal place country city building room road nature concrete vehicle device
    tool clothing furniture instrument weapon container food drink plant body substance drug text
    document law book info language abstract action event state disease feeling quality field right
    system method art game money amount time period day unit currency clause""".split()
)
DOMAINS = frozenset(
    """@law @code @admin @finance @health @tech @science @sport @travel @politics @education @gaming
    @talk""".split()
)
_FLAGS = {
    "n": "m f mf bare plural vo title group pl= fem= loc= prep= pobj=",
    "v": "intr que inf say state obj= subj= pobj= prep=",
    "adj": "rel pre before pred of= prep= pobj= pl= fem=",
    "adv": "time place degree sentence",
    "name": "m f plural given surname loc=",
    "prep": "pobj= time",
    "conj": "",
    "phrase": "",
}
_SLOTS = {"n": "P", "adj": "P", "v": "OP", "prep": "P", "conj": "S"}
# Traditional in their own right, though OpenCC also reads them as Simplified forms.
_SHARED = frozenset(
    "台里后干群峰着才只面床秘斗范余松谷征准托岳游郁占划采伙丑凶吃痴灶唇粽皂杰栗雇咸涂朴于云仆霉痒熏虱沈辟恒症岩苧厘佣么吁夸咨涌"
)
_VARIANTS = {
    "裡": "裏",
    "爲": "為",
    "衞": "衛",
    "綫": "線",
    "説": "說",
    "啓": "啟",
    "羣": "群",
    "户": "戶",
}
_HAN = re.compile("[\u3400-\u9fff]")


@cache
def _converter() -> OpenCC:
    return OpenCC("s2t")


@cache
def is_simplified(character: str) -> bool:
    return character not in _SHARED and _converter().convert(character) != character


def _feature_faults(line: Line) -> Iterator[str]:
    allowed = [*_FLAGS[line.category].split(), "near="]
    nominal = line.category in ("n", "name")
    senses = [f for f in line.features if nominal and set(f.split("+")) <= SENSES]
    for feature in line.features:
        name, equals, value = feature.partition("=")
        if feature in senses or feature in DOMAINS or (nominal and _HAN.match(feature)):
            continue
        if name + equals not in allowed:
            yield f"unknown feature '{feature}'"
        elif name in ("obj", "subj", "pobj", "of") and not set(value.split("+")) <= SENSES:
            yield f"unknown sense in '{feature}'; particular words go in near="
    if nominal and not senses:
        yield "needs a sense"
    if line.category == "n" and not {"m", "f", "mf"} & set(line.features):
        yield "needs a gender"


def _frame_faults(line: Line) -> Iterator[str]:
    slots = [part for part in line.chinese.split() if part in ("O", "P", "S")]
    if len(set(slots)) < len(slots) or set(slots) - set(_SLOTS.get(line.category, "")):
        yield "has a slot that is repeated or that its category does not take"
    elif line.category in ("prep", "conj"):
        if not slots:
            yield f"needs its slot {_SLOTS[line.category]}, set off by spaces"
    elif ("P" in slots) != bool(line.value("prep")):
        yield "a slot P, set off by spaces, and prep= go together"
    if line.category == "v" and not re.match(r"\S*(ar|er|ir|or|ôr)(-se)?( |$)", line.headword):
        yield "a verb's headword begins with its infinitive"


def _chinese_faults(line: Line) -> Iterator[str]:
    for character in _HAN.findall(line.chinese + "".join(line.features)):
        if character in _VARIANTS:
            yield f"write {_VARIANTS[character]} for {character}"
        elif is_simplified(character):
            yield f"{character} is Simplified"
    if line.category not in ("phrase", "name", "punct") and re.search("[/;；(（]", line.chinese):
        yield "give one wording, with no alternatives or glosses"


def faults(lines: Iterable[Line]) -> Iterator[str]:
    """Each fault, as `file:line: headword: cause`."""
    seen: dict[tuple[str, ...], str] = {}
    for line in lines:
        found = list(_chinese_faults(line))
        if line.place.startswith("function-words"):
            pass  # The grammar declares their features, and compiling the pack checks them.
        elif line.category not in _FLAGS:
            found.append(f"unknown category '{line.category}'")
        else:
            found += [*_feature_faults(line), *_frame_faults(line)]
        key: tuple[str, ...] = (line.headword, line.category, line.chinese, line.value("prep"))
        key += line.features if line.place.startswith("function-words") else ()
        if seen.setdefault(key, line.place) != line.place:
            found.append(f"duplicate of {seen[key]}")
        yield from (f"{line.place}: {line.headword}: {fault}" for fault in found)


def sorted_text(path: Path) -> str:
    """The file with its header first and its entries by headword; meanings keep their order."""

    def headword(entry: str) -> tuple[str, str]:
        word = entry.split("|")[0].strip()
        return unicodedata.normalize("NFD", word.lower()).encode("ascii", "ignore").decode(), word

    lines = [line.strip() for line in path.read_text("utf-8-sig").splitlines() if line.strip()]
    header = [line for line in lines if line[0] in "#@"]
    entries = sorted((line for line in lines if line[0] not in "#@"), key=headword)
    return "\n".join(header + entries) + "\n"
