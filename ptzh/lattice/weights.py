"""What each kind of evidence is worth."""

from ptzh.portuguese.tagger import TAGS
from ptzh.tables import read_table


class Weights:
    def __init__(self, values: dict[str, float]) -> None:
        self.values = values
        self.tagger = values["tagger"]
        self.later_sense = values["later-sense"]
        self.frame = values["frame"]
        self.near = values["near"]
        self.no_evidence = values["no-evidence"]
        self.domain = values["domain"]
        self.word_of_term = values["word-of-term"]
        self.other_spelling = values["other-spelling"]
        self.common_word_as_name = values["common-word-as-name"]
        self.register = values["register"]
        self.whole_names = values["whole-names"]
        self.homograph = values["homograph"]


def read_weights(name: str) -> dict[str, float]:
    return {row[0]: float(row[1]) for row in read_table(f"weights/{name}", 2)}


def read_tags() -> dict[str, list[int]]:
    """For each kind of reading, the indexes of its tags; a weaker tag's is complemented."""
    table: dict[str, list[int]] = {}
    for kinds, tags in read_table("portuguese/tags", 2):
        indexes = [~TAGS.index(t[1:]) if t[0] == "-" else TAGS.index(t) for t in tags.split()]
        for kind in kinds.split():
            table[kind] = indexes
    return table


def read_register() -> dict[str, float]:
    rows = read_table("weights/register", 2)
    return {word: float(weight) for weight, words in rows for word in words.split()}
