"""The LR(0) automaton that the parser runs, with one token of lookahead.

Each state is split into its kernel and its predictions (Aycock and Horspool 2002). A position of
the stack then needs one state for all that is predicted there, and a large grammar has few states.
Moves are worked out on first use, so a grammar loads quickly.
"""

from typing import Final

from libcsg.grammar import Grammar
from libcsg.rules import Rule

# Terminals share this many bits, so that a set of them fits in a machine word.
_TERMINAL_BITS: Final = 60
ANYTHING: Final = (1 << _TERMINAL_BITS) - 1


class State:
    """Items, each a production's index and the number of its symbols already read.

    A state of predictions has no items, since they follow from `predicts`.
    `predicts` has a bit for each nonterminal that may begin next, and `first` the terminals that
    may. `completes` has those that would end a production. `row` says which symbols have a move.
    """

    def __init__(self, items: list[tuple[int, int]], symbols: int) -> None:
        self.items = items
        self.reductions: list[Rule] = []
        self.predicts = 0
        self.completes = 0
        self.first = 0
        self.row = b""
        self.moves: list[State | None] = [None] * symbols
        self.stamp = 0


class Automaton:
    def __init__(self, grammar: Grammar) -> None:
        self.productions = grammar.phrasal
        symbols = len(grammar.names)
        is_phrase = [False] * symbols
        self._by_first: list[list[int]] = [[] for _ in range(symbols)]
        for index, production in enumerate(self.productions):
            is_phrase[production.symbol] = True
            self._by_first[production.source[0]].append(index)
        self._states: dict[tuple[tuple[int, int], ...], State] = {}
        self._predictions: dict[int, State] = {}
        # A nonterminal's own bit, and the terminals that a word of each symbol counts as.
        self.bits = [0] * symbols
        self.looks = [ANYTHING] * symbols
        phrases = terminals = 0
        for symbol in range(symbols):
            if is_phrase[symbol]:
                self.bits[symbol] = 1 << phrases
                phrases += 1
            else:
                self.looks[symbol] = 1 << terminals % _TERMINAL_BITS
                terminals += 1
        self._rules = [Rule(each, grammar, self.bits[each.symbol]) for each in self.productions]
        self._unary = [rule for rule in self._rules if rule.last.earlier is None]
        # For each symbol, the nonterminals with a production that it opens.
        self._opens = [0] * symbols
        for production in self.productions:
            self._opens[production.source[0]] |= self.bits[production.symbol]
        self.corners = self._spread(self.bits)
        self._firsts = self._spread([0 if self.bits[s] else self.looks[s] for s in range(symbols)])

    def _spread(self, own: list[int]) -> list[int]:
        """For each symbol, its bits with those of every symbol that may begin it."""
        masks = own.copy()
        changed = True
        while changed:
            changed = False
            for production in self.productions:
                mask = masks[production.symbol] | masks[production.source[0]]
                if mask != masks[production.symbol]:
                    masks[production.symbol] = mask
                    changed = True
        return masks

    def prediction(self, predicts: int) -> State:
        """The state that starts every production of these nonterminals."""
        state = self._predictions.get(predicts)
        if state is None:
            state = self._predictions[predicts] = State([], len(self.bits))
            state.predicts = predicts
            state.row = bytes([1 if opened & predicts else 0 for opened in self._opens])
            for rule in self._unary:
                if rule.bit & predicts:
                    state.completes |= self.bits[rule.last.symbol]
        return state

    def move(self, state: State, symbol: int) -> State:
        """GOTO, for a symbol in the state's row."""
        following = state.moves[symbol]
        return self._first_move(state, symbol) if following is None else following

    def _first_move(self, state: State, symbol: int) -> State:
        kernel: list[tuple[int, int]] = []
        for index, dot in state.items:
            source = self.productions[index].source
            if dot < len(source) and source[dot] == symbol:
                kernel.append((index, dot + 1))
        if not state.items:
            for index in self._by_first[symbol]:
                if self._rules[index].bit & state.predicts:
                    kernel.append((index, 1))
        following = state.moves[symbol] = self._kernel(kernel)
        return following

    def _kernel(self, items: list[tuple[int, int]]) -> State:
        key = tuple(items)
        state = self._states.get(key)
        if state is None:
            state = self._states[key] = State(items, len(self.bits))
            row = [0] * len(self.bits)
            for index, dot in items:
                production = self.productions[index]
                if dot == len(production.source):
                    state.reductions.append(self._rules[index])
                else:
                    row[production.source[dot]] = 1
                    if dot == len(production.source) - 1:
                        state.completes |= self.bits[production.source[dot]]
                    state.predicts |= self.corners[production.source[dot]]
                    state.first |= self._firsts[production.source[dot]] or ANYTHING
            state.row = bytes(row)
        return state
