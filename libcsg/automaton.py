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


class State:
    """Items, each a production's index and the number of its symbols already read.

    `predicts` has a bit for each nonterminal that may begin next, and `first` for each terminal.
    `row` says which symbols have an entry in `moves`.
    """

    def __init__(self, items: list[tuple[int, int]]) -> None:
        self.items = items
        self.reductions: list[Production] = []
        self.predicts = 0
        self.first = 0
        self.row = b""
        self.moves: dict[int, State] = {}
        self.stamp = 0


class Automaton:
    def __init__(self, grammar: Grammar) -> None:
        self.productions = grammar.phrasal
        symbols = len(grammar.names)
        self._by_symbol: list[list[int]] = [[] for _ in range(symbols)]
        for index, production in enumerate(self.productions):
            self._by_symbol[production.symbol].append(index)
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
            wanted = [symbol for symbol, bit in enumerate(self.bits) if bit & predicts]
            state = State([(index, 0) for symbol in wanted for index in self._by_symbol[symbol]])
            self._fill_row(state)
            self._predictions[predicts] = state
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
            following = state.moves[symbol] = self._kernel(kernel)
        return following

    def _kernel(self, items: list[tuple[int, int]]) -> State:
        key = tuple(items)
        state = self._states.get(key)
        if state is None:
            state = self._states[key] = State(items)
            self._fill_row(state)
            for index, dot in items:
                production = self.productions[index]
                if dot == len(production.source):
                    state.reductions.append(production)
                else:
                    state.predicts |= self.corners[production.source[dot]]
                    state.first |= self._firsts[production.source[dot]] or ANYTHING
        return state

    def _fill_row(self, state: State) -> None:
        row = [0] * len(self.bits)
        for index, dot in state.items:
            source = self.productions[index].source
            if dot < len(source):
                row[source[dot]] = 1
        state.row = bytes(row)
