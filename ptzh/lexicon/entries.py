"""Turn a line of the lexicon into the features, parts and attributes that the grammar reads."""

import re
from functools import cache
from typing import Any

from libcsg import FeatureError
from libcsg.features import FeatureSystem
from ptzh.lexicon.source import LexiconError, Line
from ptzh.portuguese.spelling import fold
from ptzh.tables import read_lists, read_table

_RENAMED = {"inf": "takesinf", "que": "takesque", "plural": "pl", "mf": "gen=m+f"}
_OUTSIDE_GRAMMAR = ("near=", "pl=", "fem=", "weight=", "@")
_SLOT = re.compile(r"(?:^|\s+)([OPS])(?=\s|$)")
_UNSPACED_SLOT = re.compile(r"(?<=[\u3400-\u9fff])([OP])(?=[\u3400-\u9fff])")
# 使失望 stands for 使 O 失望.
_CAUSATIVE = re.compile(r"^(使)(?!用|得)(?=[^\sOP]{2,}$)")
_HAN = re.compile("[\u3400-\u9fff]")
# The features by which the parser can tell one meaning from another.
_SYNTACTIC = re.compile(r"(obj|subj|pobj|of)=.*|intr|que|inf|before|pred|plural|m|f")


@cache
def _senses() -> dict[str, list[str]]:
    return {row[0]: row[1:] for row in read_table("chinese/senses", 4)}


@cache
def _openings(kind: str) -> tuple[str, ...]:
    return tuple(read_lists("chinese/openings")[kind])


def is_reflexive(line: Line) -> bool:
    return line.category == "v" and line.headword.split()[0].endswith("-se")


def _verb(texts: list[str], slots: list[str]) -> tuple[list[str], list[str]]:
    """A frame's parts: the verb, what precedes a fronted slot, what joins two slots, the tail."""
    items = [flag for slot, flag in (("P", "hasp"), ("O", "haso")) if slot in slots]
    if slots[:1] == ["O"] and len(slots) == 2:
        items.append("ofirst")
    if slots and texts[1] and (not texts[0] or texts[0] in _openings("coverb")):
        parts = [texts[1], texts[0], "", texts[2] if len(slots) == 2 else ""]
        items += ["fronted"] + ["causative"] * (texts[0] in _openings("causing"))
    else:
        parts = [texts[0], "", texts[1] if len(slots) == 2 else "", texts[-1] if slots else ""]
    if (
        slots[-1:] == ["P"]
        and not texts[-1]
        and texts[-2].endswith("在")
        and "存在" not in texts[-2]
    ):
        items.append("locative")
    return parts, items


def _noun(line: Line, attributes: dict[str, str]) -> list[str]:
    sense = next((f for f in line.features if f.split("+")[0] in _senses()), "abstract")
    measure, closing, mass = _senses()[sense.split("+")[0]]
    items = [mass] if mass and "measure" not in attributes else []
    attributes.setdefault("measure", "" if "bare" in line.features else measure)
    attributes.setdefault("loc", "" if line.category == "name" else closing)
    return items


def _items(line: Line, attributes: dict[str, str]) -> list[str]:
    items = []
    for feature in line.features:
        name, _, value = feature.partition("=")
        if feature.startswith(_OUTSIDE_GRAMMAR):
            continue
        if name == "loc" or name.startswith("."):
            attributes[name.lstrip(".")] = "" if value == "0" else value
        elif _HAN.match(feature):
            attributes["measure"] = feature
        elif name == "of":
            items.append(f"subj={value}")
        elif feature == "state" and line.category not in ("n", "name"):
            items.append("stative")
        elif feature == "time" and line.category == "prep":
            items.append("pobj=time+event+action+clause")
        else:
            items.append(_RENAMED.get(feature, feature))
    return items


def _shape(line: Line, items: list[str], attributes: dict[str, str]) -> list[str]:
    """The entry's parts. Adds to `items` and `attributes` what its Chinese implies."""
    chinese = "" if line.chinese == "0" else line.chinese
    if line.category == "v":
        chinese = _CAUSATIVE.sub(r"\1 O ", _UNSPACED_SLOT.sub(r" \1 ", chinese))
    framed = line.category not in ("name", "phrase")
    pieces = [piece.strip() for piece in _SLOT.split(chinese)] if framed else [chinese]
    texts, slots = pieces[::2], pieces[1::2]
    if line.category == "v":
        texts, more = _verb(texts, slots)
        items += more + ["refl"] * is_reflexive(line) + ["syllable"] * (len(texts[0]) == 1)
    elif line.category in ("n", "name"):
        items += _noun(line, attributes) + ["hasp"] * bool(slots)
    elif line.category == "adj":
        tight = "rel" in items or len(chinese) == 1
        if len(chinese) == 1 and "rel" in items:
            items.remove("rel")  # 大 joins its noun directly, yet it is no relational adjective.
        items += ["hasp"] * bool(slots) + ["tight"] * tight + ["pre"] * ("before" in items)
        items += ["absolute"] * (chinese.startswith(_openings("absolute")) or len(chinese) > 3)
    elif line.category == "adv":
        items += ["outer"] * ("time" in items or "sentence" in items)
        plain = chinese.removeprefix("在") if "place" in items else chinese.removesuffix("地")
        attributes.setdefault("plain", plain)
    elif line.category == "det":
        attributes.setdefault("plain", chinese)
    elif line.category == "phrase":
        items += ["question"] * any(word in chinese for word in _openings("asking"))
    elif line.category in ("prep", "conj"):
        attributes.setdefault("front", texts[0])
        if not line.place.startswith("function-words"):
            items += ["after"] * texts[0].startswith(_openings("following"))
    return texts


def entry_data(line: Line, system: FeatureSystem) -> dict[str, Any]:
    """An entry as the pack stores it."""
    attributes: dict[str, str] = {}
    items = _items(line, attributes)
    parts = _shape(line, items, attributes)
    try:
        features = system.structure(items)
    except FeatureError as error:
        raise LexiconError(f"{line.place}: {line.headword}: {error}") from None
    return {
        "features": features,
        "parts": parts,
        "attributes": attributes,
        "place": line.place,
        "near": [fold(word) for word in line.value("near").split(",") if word],
        "domains": [feature for feature in line.features if feature.startswith("@")],
        "governs": line.value("prep") if "hasp" in items else "",
        "weight": float(line.value("weight") or 0),
        "selects": any(line.value(name) for name in ("obj", "subj", "of")),
        "rank": 0,
        "contextual": False,
    }


def meanings(lines: list[Line], system: FeatureSystem) -> list[dict[str, Any]]:
    """The entries of one headword and category, each ranked among those with its frame.

    A later one is `contextual` if no parse could prefer it to an earlier one.
    """
    entries = []
    earlier: dict[str, list[set[str]]] = {}
    for line in lines:
        entry = entry_data(line, system)
        evidence = {feature for feature in line.features if _SYNTACTIC.fullmatch(feature)}
        rivals = earlier.setdefault(entry["governs"], [])
        entry["rank"] = len(rivals)
        closed = line.place.startswith("function-words") and not entry["near"] + entry["domains"]
        entry["contextual"] = not closed and any(evidence <= rival for rival in rivals)
        rivals.append(evidence)
        entries.append(entry)
    return entries
