"""The grammar's trained weights, which add to those that its rules state.

They are filed under each rule's text, so a rule that is edited runs on its stated weight alone.
"""

import gzip
from pathlib import Path
from typing import Any

import orjson

from libcsg.grammar import Grammar, Production
from libcsg.preferences import Preference
from ptzh.tables import DATA

PARSE_WEIGHTS = DATA / "weights" / "parse.gz"


def rule_key(grammar: Grammar, production: Production) -> str:
    """Tells apart the expansions of a rule with optional symbols."""
    return production.text + " / " + " ".join([grammar.names[s] for s in production.source])


def apply_weights(grammar: Grammar, path: Path = PARSE_WEIGHTS) -> None:
    rules: dict[str, Any] = orjson.loads(gzip.decompress(path.read_bytes()))
    for production in grammar.phrasal:
        bias, slots = rules.get(rule_key(grammar, production), (0.0, []))
        for target in production.targets:
            target.weight += bias
        for slot, widths, lemmas, pairs in slots:
            preference = Preference(slot, production.head)
            preference.widths, preference.lemmas, preference.pairs = widths, lemmas, pairs
            production.preferences.append(preference)


def save_weights(rules: dict[str, Any], path: Path) -> None:
    """`rules` has, by key, a bias and [slot, widths, lemmas, pairs] for some slots."""
    path.write_bytes(gzip.compress(orjson.dumps(rules, option=orjson.OPT_SORT_KEYS), mtime=0))
