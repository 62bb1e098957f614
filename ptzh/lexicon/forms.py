"""Every written form of a headword, with the tag that says what the form is."""

from collections.abc import Iterator
from functools import cache

from ptzh.lexicon.source import Line
from ptzh.portuguese.inflection import conjugate, feminines, plurals
from ptzh.portuguese.tokens import tokenise
from ptzh.tables import read_lists

VERBAL = ("v", "cop", "aux")
# Begins a term whose first word is a verb's lemma, standing for all its forms.
VERB_MARK = "+"
_AGREEING = {4: ("m.sg", "f.sg", "m.pl", "f.pl"), 2: ("sg", "pl")}


@cache
def _lists() -> dict[str, frozenset[str]]:
    return {name: frozenset(words) for name, words in read_lists("portuguese/compounds").items()}


def words_of(text: str) -> list[str]:
    if text.isalpha() and text.islower() and len(text) > 9:
        return [text]
    return [token.word.replace(" ", "") for token in tokenise(text)]


def lemma_of(line: Line) -> str:
    """The first of a closed-class word's forms, or a verb without its pronoun."""
    if line.place.startswith("function-words") and len(line.headword) > 1:
        return line.headword.split(",")[0].removesuffix("-se" * (line.category == "v"))
    if line.category == "v":
        first, space, rest = line.headword.partition(" ")
        return first.removesuffix("-se") + space + rest
    return line.headword


def _agreeing(words: list[str]) -> int:
    """How many words inflect with the head: those before the first preposition."""
    return next((at for at, word in enumerate(words) if word in _lists()["link"]), len(words))


def _plural_forms(words: list[str], given: str) -> list[list[str]]:
    if len(words) == 1:
        return [[form] for form in ([given] if given else plurals(words[0])[:4])]
    count = _agreeing(words)
    others = [(plurals(word) or [word])[0] for word in words[1:count]]
    heads = plurals(words[0])[:2]
    found = [[head, *rest, *words[count:]] for head in heads for rest in (others, words[1:count])]
    if count < len(words):
        found += [[*form[:-1], (plurals(form[-1]) or [form[-1]])[0]] for form in found]
    return found


def _feminine_forms(words: list[str], given: str) -> list[list[str]]:
    if len(words) == 1:
        return [[form] for form in ([given] if given else feminines(words[0]))]
    count = _agreeing(words)
    rest = [(feminines(word) or [word])[0] for word in words[1:count]]
    found = [[head, *rest, *words[count:]] for head in feminines(words[0])[:1] or words[:1]]
    return [form for form in found if form != words]


def _nominal(line: Line, words: list[str]) -> Iterator[tuple[list[str], str]]:
    adjective = line.category == "adj"
    if "plural" in line.features or not _agreeing(words):
        yield words, ""
        return
    animate = any({"human", "animal"} & set(feature.split("+")) for feature in line.features)
    varies = adjective or (animate and "f" not in line.features)
    females = _feminine_forms(words, line.value("fem")) if varies else []
    own = "m." if adjective and females else ""
    yield words, own + "sg"
    yield from ((form, own + "pl") for form in _plural_forms(words, line.value("pl")))
    for female in females:
        yield female, "f.sg"
        yield from ((form, "f.pl") for form in _plural_forms(female, ""))


def _with_agreement(words: list[str]) -> list[list[str]]:
    """A participle in a verbal term agrees with its subject or object: `ficaram feridas`."""
    lists = _lists()
    is_naming = words[1] in lists["naming"]
    if not is_naming and words[0] not in lists["copula"]:
        return [words]
    at = 2 if is_naming else 1
    if at == len(words) or not words[at].endswith(tuple(lists["participle"])):
        return [words]
    singulars = [words[at], *feminines(words[at])[:1]]
    agreeing = dict.fromkeys([*singulars, *(p for one in singulars for p in plurals(one)[:1])])
    return [[*words[:at], form, *words[at + 1 :]] for form in agreeing]


def forms(line: Line) -> Iterator[tuple[str, str]]:
    """Each (words in lower case, tag)."""
    lemma = lemma_of(line)
    listed = line.headword.split(",") if line.place.startswith("function-words") else []
    if len(listed) in _AGREEING and all(listed):
        for form, tag in zip(listed, _AGREEING[len(listed)], strict=True):
            yield " ".join(words_of(form)), tag
        return
    words = [lemma.lower()] if lemma[0] == "-" or len(lemma) == 1 else words_of(lemma)
    if line.category in VERBAL:
        if len(words) == 1:
            yield from conjugate(words[0])
        else:
            variants = [words] if listed else _with_agreement(words)
            yield from ((VERB_MARK + " ".join(variant), "") for variant in variants)
    elif line.category in ("n", "adj", "cite"):
        yield from ((" ".join(form), tag) for form, tag in _nominal(line, words))
    else:
        yield " ".join(words), ""
