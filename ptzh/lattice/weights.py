"""What each kind of evidence is worth."""

from ptzh.portuguese.tagger import TAGS
from ptzh.tables import read_table


class Weights:
    """The rows of weights/lattice.txt."""

    def __init__(self, values: dict[str, float]) -> None:
        self.values = values
        self.tagger = values["tagger"]
        self.later_sense = values["later-sense"]
        self.frame = values["frame"]
        self.near = values["near"]
        self.near_default = values["near-default"]
        self.no_evidence = values["no-evidence"]
        self.domain = values["domain"]
        self.domain_beside_near = values["domain-beside-near"]
        self.other_domain = values["other-domain"]
        self.word_of_term = values["word-of-term"]
        self.other_spelling = values["other-spelling"]
        self.guess = values["guess"]
        self.common_word_as_name = values["common-word-as-name"]
        self.homograph = values["homograph"]
        self.rare_form = values["rare-form"]
        self.rarer_verb = values["rarer-verb"]
        self.register = values["register"]
        self.code_threshold = values["code-threshold"]


class Evidence:
    """Every trained table. `legal`, `codal` and `verbs` are by folded word."""

    def __init__(self) -> None:
        self.weights = Weights(read_weights("lattice"))
        self.tags = _read_tags()
        self.legal = _read_words("legal")
        self.codal = _read_words("codal")
        self.verbs = _read_words("verbs")


def read_weights(name: str) -> dict[str, float]:
    return {row[0]: float(row[1]) for row in read_table(f"weights/{name}", 2)}


def _read_words(name: str) -> dict[str, float]:
    table: dict[str, float] = {}
    for weight, words in read_table(f"weights/{name}", 2):
        table.update(dict.fromkeys(words.split(), float(weight)))
    return table


def _read_tags() -> dict[str, list[int]]:
    """For each kind of reading, the indexes of its tags; a weaker tag's is complemented."""
    table: dict[str, list[int]] = {}
    for kinds, tags in read_table("portuguese/tags", 2):
        indexes = [~TAGS.index(t[1:]) if t[0] == "-" else TAGS.index(t) for t in tags.split()]
        for kind in kinds.split():
            table[kind] = indexes
    return table
