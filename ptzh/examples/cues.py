"""The word lists in `data/examples/cues.txt`."""

from ptzh.tables import read_lists

__all__ = ["CUES"]

CUES = {name: frozenset(items) for name, items in read_lists("examples/cues").items()}
