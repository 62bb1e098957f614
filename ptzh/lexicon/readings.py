"""The lexicon as the lattice sees it: the readings of a form, built on first use."""

from typing import Any, Final

from libcsg.features import FeatureSystem
from libcsg.grammar import Grammar
from libcsg.lattice import Word
from ptzh.lexicon.pack import Pack
from ptzh.portuguese.spelling import fold, unaccented

_CACHED: Final = 40_000
_OWN_MEANING: Final = 0.2
_CLOSED: Final = frozenset(["det", "poss", "pron", "prep", "conj"])
_VERBAL: Final = frozenset(["v", "cop", "aux"])
_NONE: Final[list[str]] = []
_NO_ATTRIBUTES: Final[dict[str, str]] = {}
LOWER: Final = 0
CAPITAL: Final = 1
CAPITALS: Final = 2


class Reading:
    """A meaning in one inflection, and the evidence that would speak for it.

    `kind` is its category, or for a verb its form where the tagger treats that apart. `governs`
    is the preposition of its frame. `case` is the least capitalisation that it needs. `personal`
    marks a verb in the first person singular or the second, and `verb` is its folded lemma.
    """

    def __init__(self, word: Word, kind: str) -> None:
        self.word = word
        self.kind = kind
        self.weight = 0.0
        self.rank = 0
        self.contextual = False
        self.selects = False
        self.respelt = False
        self.reflexive = False
        self.personal = False
        self.verb = ""
        self.near = _NONE
        self.domains = _NONE
        self.governs = ""
        self.case = LOWER


class Form:
    """A word or a run of words. `verbs` has the (lemma, tags) of each verb that it inflects."""

    def __init__(self, key: str) -> None:
        self.key = key
        self.readings: list[Reading] = []
        self.lemmas: list[str] = []
        self.keys: list[str] = [key]
        self.domains: list[str] = []
        self.verbs: list[tuple[str, list[str]]] = []
        self.continues = False
        self.is_also_other = False
        self.is_function_word = False
        self.is_personal = False


class Inflection:
    """One use of a form: its kind, and the features that it sets in an entry."""

    def __init__(self, kind: str, items: list[str], system: FeatureSystem) -> None:
        size = len(system.default)
        kept, bits = system.structure(items, [-1] * size), system.structure(items, [0] * size)
        self.kind = kind
        self.made: dict[int, list[int]] = {}
        self._changes = [(at, kept[at], bits[at]) for at in range(size) if bits[at]]

    def of(self, entry: list[int]) -> list[int]:
        features = entry.copy()
        for at, kept, bits in self._changes:
            features[at] = features[at] & kept | bits
        return features


def _verbal_inflections(tags: list[str]) -> list[tuple[str, list[str]]]:
    """One (kind, features) for each way that the grammar uses a form; like tags merge."""
    found: list[tuple[str, list[str]]] = []
    finite: list[list[str]] = []
    for tag in tags:
        fields = tag.split(".")
        if fields[0] == "part":
            found.append(("part", fields))
        elif fields[0] == "ger":
            found.append(("v", ["ger"]))
        elif fields[0] == "inf" or fields[0] == "pinf":
            if ("v", ["inf"]) not in found:
                found.append(("v", ["inf"]))
        else:
            finite.append(fields)
    tenses = [fields[0] for fields in finite]
    # The first person plural is often both present and preterite, and the present is the safer.
    finite = [
        fields
        for fields in finite
        if not (fields[0] == "pret" and "pres" in tenses)
        and not (fields[0] == "imp" and len(set(tenses)) > 1)
    ]
    if finite:
        items = [
            "tense=" + "+".join([fields[0] for fields in finite]),
            "person=" + "+".join(["p" + fields[1] for fields in finite]),
            "number=" + "+".join([fields[2] for fields in finite]),
        ]
        kind = "sfut" if finite[0][0] == "sfut" else "v"
        found.append(("rare" if all(fields[1] == "2" for fields in finite) else kind, items))
    return found


class Lexicon:
    def __init__(self, pack: Pack, grammar: Grammar) -> None:
        self._pack = pack
        self._grammar = grammar
        self._forms: dict[str, Form] = {}
        self._terms: dict[str, Form | None] = {}
        self._inflections: dict[str, list[Inflection]] = {}
        self._structures: dict[int, list[int]] = {}
        self._person = grammar.features.feature("person")
        self._third = self._person.bits("p3", False)
        self._first = self._person.bits("p1", False)
        self._number = grammar.features.feature("number")
        self._plural = self._number.bits("pl", False)

    def form(self, word: str) -> Form:
        """The readings of a lower-case word in any spelling, or failing that with other accents."""
        form = self._forms.get(word)
        if form is None:
            key = fold(word)
            form = self._read(key, word, None) or Form(key)
            if not any(reading.case == LOWER for reading in form.readings) and len(word) > 2:
                self._add_accented(form, word)
            if len(self._forms) >= _CACHED:
                self._forms.clear()
            self._forms[word] = form
        return form

    def term(self, key: str, tags: list[str] | None = None) -> Form | None:
        """Folded words that are a term or begin one. `tags` inflect the verb that opens it."""
        name = key if tags is None else key + "|" + tags[0]
        if name not in self._terms:
            if len(self._terms) >= _CACHED:
                self._terms.clear()
            self._terms[name] = self._read(key, "", tags)
        return self._terms[name]

    def _add_accented(self, form: Form, word: str) -> None:
        bare = fold(unaccented(word))
        spellings: list[str] = self._pack.get("~" + bare) or []
        for spelling in spellings if bare == form.key else [*spellings, bare]:
            other = self._read(fold(spelling), word, None)
            if other is not None and other.key != form.key and not form.readings:
                form.key, form.readings, form.lemmas = other.key, other.readings, other.lemmas
                form.keys, form.verbs = form.keys + other.keys, other.verbs
                form.continues = form.continues or other.continues

    def _read(self, key: str, written: str, verb_tags: list[str] | None) -> Form | None:
        rows: list[Any] | None = None if key[:1] in "=~" and len(key) > 1 else self._pack.get(key)
        if rows is None:
            return None
        form = Form(key)
        form.continues = rows[0]
        exact = [row[0].split("|")[1] for row in rows[1:] if (row[1] or key) == written]
        for row in rows[1:]:
            name: str = row[0]
            fields: list[str] = name[1:].split("|")
            lemma, category = fields[0], fields[1]
            spelling: str = row[1] or key
            tags: list[str] = row[2]
            folded: str = row[3] or lemma
            respelt = bool(written) and spelling != written
            if respelt and (category in exact or (spelling[0] == "-") != (written[0] == "-")):
                continue
            first = len(form.readings)
            self._add(form, name, lemma, category, verb_tags or tags)
            for reading in form.readings[first:]:
                reading.respelt = respelt
                reading.verb = folded if category == "v" else ""
                reading.reflexive = "se" in fields[2:]
                reading.personal = reading.kind == "rare" or tags == ["pres.1.sg"]
                if "pl" in fields[2:]:
                    reading.weight += 0.2
            if category not in _VERBAL and category != "name":
                form.is_also_other = True
                form.is_function_word = form.is_function_word or category in _CLOSED
            if folded not in form.lemmas:
                form.lemmas.append(folded)
                if category == "v" or category == "n" or category == "adj" or category == "cite":
                    form.keys.append(folded)
            if category == "v" and (folded, tags) not in form.verbs:
                form.verbs.append((folded, tags))
        if any(reading.kind == "part" for reading in form.readings):
            for reading in form.readings:
                if reading.kind == "adj":  # The tagger cannot tell it from the participle.
                    reading.kind = "part"
                    reading.weight += _OWN_MEANING
        form.is_personal = bool(form.readings) and all(self._is_personal(r) for r in form.readings)
        defaults = [r for r in form.readings if not r.rank and not r.governs and r.case == LOWER]
        form.domains = defaults[0].domains if defaults else []
        return form

    def _is_personal(self, reading: Reading) -> bool:
        """Whether it points to the speaker or the hearer. Offices write `nós`, so that does not."""
        features = reading.word.features
        person = self._person.read(features)
        if person == self._first and self._number.read(features) == self._plural:
            return False
        return not person & self._third or ("@talk" in reading.domains and not reading.rank)

    def _add(self, form: Form, name: str, lemma: str, category: str, tags: list[str]) -> None:
        symbol = self._grammar.symbols[category]
        case = LOWER
        if category == "name" and not lemma.islower():
            case = CAPITALS if lemma.isupper() and len(lemma) > 1 else CAPITAL
        inflections = self.inflections(category, tags)
        entries: list[dict[str, Any]] = self._pack.get(name)
        for entry in entries:
            attributes = entry.get("attributes", _NO_ATTRIBUTES)
            for inflection in inflections:
                features = self._features(entry["features"], inflection)
                word = Word(symbol, lemma, features, entry["parts"], attributes, entry["place"])
                reading = Reading(word, inflection.kind)
                reading.weight = entry.get("weight", 0.0)
                reading.rank = entry.get("rank", 0)
                reading.contextual = "contextual" in entry
                reading.selects = "selects" in entry
                reading.near = entry.get("near", _NONE)
                reading.domains = entry.get("domains", _NONE)
                reading.governs = entry.get("governs", "")
                reading.case = case
                form.readings.append(reading)

    def _features(self, number: int, inflection: Inflection) -> list[int]:
        """One list serves every word with this structure and inflection, and none changes it."""
        features = inflection.made.get(number)
        if features is None:
            if number not in self._structures:
                self._structures[number] = self._pack.get(f"={number}")
            features = inflection.made[number] = inflection.of(self._structures[number])
        return features

    def inflections(self, category: str, tags: list[str]) -> list[Inflection]:
        name = category + " ".join(tags)
        if name not in self._inflections:
            if category in _VERBAL:
                uses = _verbal_inflections(tags)
            else:
                uses = [(category, _nominal_inflection(tags))]
            system = self._grammar.features
            self._inflections[name] = [Inflection(kind, items, system) for kind, items in uses]
        return self._inflections[name]

    def translations(self, word: str) -> list[str]:
        """Every wording that the lexicon has for a word or term, in any inflected form."""
        words = word.lower().split()
        form = self.form(words[0]) if len(words) == 1 else self.term(" ".join(map(fold, words)))
        parts = [max(r.word.parts, key=len) for r in form.readings] if form is not None else []
        return [text for text in dict.fromkeys(parts) if text]


def _nominal_inflection(tags: list[str]) -> list[str]:
    fields = [tag.split(".") for tag in tags]
    items = []
    if all(tag for tag in tags):
        items.append("number=" + "+".join([own[-1] for own in fields]))
    if all(len(own) == 2 for own in fields):
        items.append("gen=" + "+".join([own[0] for own in fields]))
    return items
