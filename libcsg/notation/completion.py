"""What can be settled only once a whole grammar has been read."""

from libcsg.errors import Problem
from libcsg.grammar import ATTRIBUTE, LINK, Grammar, Production


def complete(grammar: Grammar, first: int) -> list[Problem]:
    """Fill in the defaults, rank the symbols, and report cycles of unary productions."""
    if grammar.start < 0:
        grammar.start = first
    if grammar.wildcard < 0:
        grammar.wildcard = grammar.symbols.get("NP", grammar.start)
    if not grammar.fragments:
        # So dear that a full parse always wins, and then the cover with the fewest pieces.
        grammar.fragments = {production.symbol: 999.0 for production in grammar.productions}
    entries = [entry for own in grammar.lexicon.values() for entry in own]
    grammar.preterminals = sorted({word.symbol for _, word, _ in entries})
    grammar.wordings = _wordings(grammar)
    unary = [production for production in grammar.phrasal if len(production.source) == 1]
    grammar.ranks = [0] * len(grammar.names)
    while unary:
        unranked = {production.symbol for production in unary}
        ready = [production for production in unary if production.source[0] not in unranked]
        if not ready:
            return [_cycle(grammar, unary)]
        for production in ready:
            rank = grammar.ranks[production.source[0]] + 1
            grammar.ranks[production.symbol] = max(grammar.ranks[production.symbol], rank)
        unary = [production for production in unary if production.source[0] in unranked]
    return []


def _wordings(grammar: Grammar) -> list[str]:
    """The attributes that no target prints beside their own symbol, as it would a measure word."""
    printed: set[str] = set()
    beside: set[str] = set()
    for target in grammar.targets:
        items = [item for part in target.parts for item in part]
        linked = [item.slot for item in items if item.kind == LINK]
        for item in items:
            if item.kind == ATTRIBUTE:
                (beside if item.slot in linked else printed).add(item.text)
    return sorted(printed - beside)


def _cycle(grammar: Grammar, unary: list[Production]) -> Problem:
    by_symbol = {production.symbol: production for production in unary}
    trail = [unary[0].symbol]
    while trail[-1] not in trail[:-1]:
        trail.append(by_symbol[trail[-1]].source[0])
    names = " -> ".join(grammar.names[symbol] for symbol in trail[trail.index(trail[-1]) :])
    remedy = "remove one of these productions, or give its result another symbol"
    cause = f"the cycle {names} has endless derivations"
    return grammar.problem(by_symbol[trail[-1]].place, cause, remedy)
