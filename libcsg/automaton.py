"""The LR(0) automaton that the parser runs, with one token of lookahead.

Each state is split into its kernel and its predictions (Aycock and Horspool 2002). A position of
the stack then needs one state for all that is predicted there, and a large grammar has few states.
Moves are worked out on first use, so a grammar loads quickly.
"""

from typing import Final

from libcsg.grammar import Grammar, Production

# Terminals share this many bits, so that a set of them fits in a machine word.
_TERMINAL_BITS: Final = 60
ANYTHING: Final = (1 << _TERMINAL_BITS) - 1


class Shift:
    """The states that a symbol leads to, what they reduce, and the terminals that may follow."""

    def __init__(self, states: "list[State]", reductions: list[Production], first: int) -> None:
        self.states = states
        self.reductions = reductions
        self.first = first


class State(Shift):
    """Items, each a production's index and the number of its symbols already read.

    A state of predictions has no items, since they follow from `predicts`.
    `predicts` has a bit for each nonterminal that may begin next, and `row` says which symbols
    have an entry in `moves`. A state is also the shift that leads to it alone.
    """

    def __init__(self, items: list[tuple[int, int]]) -> None:
        super().__init__([self], [], 0)
        self.items = items
        self.predicts = 0
        self.row = b""
        self.moves: dict[int, State] = {}
        self.stamp = 0


class Automaton:
    def __init__(self, grammar: Grammar) -> None:
        self.productions = grammar.phrasal
        symbols = len(grammar.names)
        self._by_symbol: list[list[int]] = [[] for _ in range(symbols)]
        self._by_first: list[list[int]] = [[] for _ in range(symbols)]
        for index, production in enumerate(self.productions):
            self._by_symbol[production.symbol].append(index)
            self._by_first[production.source[0]].append(index)
        self._states: dict[tuple[tuple[int, int], ...], State] = {}
        self._predictions: dict[int, State] = {}
        # A nonterminal's own bit, and the terminals that a word of each symbol counts as.
        self.bits = [0] * symbols
        self.looks = [ANYTHING] * symbols
        phrases = terminals = 0
        for symbol in range(symbols):
            if self._by_symbol[symbol]:
                self.bits[symbol] = 1 << phrases
                phrases += 1
            else:
                self.looks[symbol] = 1 << terminals % _TERMINAL_BITS
                terminals += 1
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
            state = self._predictions[predicts] = State([])
            state.predicts = predicts
            row = [0] * len(self.bits)
            for production in self.productions:
                if self.bits[production.symbol] & predicts:
                    row[production.source[0]] = 1
            state.row = bytes(row)
        return state

    def move(self, state: State, symbol: int) -> State:
        """GOTO, for a symbol in the state's row."""
        following = state.moves.get(symbol)
        if following is None:
            kernel: list[tuple[int, int]] = []
            for index, dot in state.items:
                source = self.productions[index].source
                if dot < len(source) and source[dot] == symbol:
                    kernel.append((index, dot + 1))
            if not state.items:
                for index in self._by_first[symbol]:
                    if self.bits[self.productions[index].symbol] & state.predicts:
                        kernel.append((index, 1))
            following = state.moves[symbol] = self._kernel(kernel)
        return following

    def _kernel(self, items: list[tuple[int, int]]) -> State:
        key = tuple(items)
        state = self._states.get(key)
        if state is None:
            state = self._states[key] = State(items)
            row = [0] * len(self.bits)
            for index, dot in items:
                production = self.productions[index]
                if dot == len(production.source):
                    state.reductions.append(production)
                else:
                    row[production.source[dot]] = 1
                    state.predicts |= self.corners[production.source[dot]]
                    state.first |= self._firsts[production.source[dot]] or ANYTHING
            state.row = bytes(row)
        return state
