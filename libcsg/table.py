"""The canonical LR(0) automaton, as textbooks print it. The parser runs a split form of it."""

from libcsg.grammar import Production


class State:
    """A set of items, each a production's index and the number of its symbols already read."""

    def __init__(self, number: int, kernel: list[tuple[int, int]], wanted: list[int]) -> None:
        self.number = number
        self.kernel = kernel
        self.wanted = wanted
        self.reductions: list[Production] = []
        self.moves: list[State | None] = []


class Table:
    def __init__(self, productions: list[Production], symbols: int) -> None:
        self.productions = productions
        self.symbols = symbols
        self.states: list[State] = []
        self._by_kernel: dict[tuple[tuple[int, int], ...], State] = {}
        self._by_symbol: list[list[int]] = [[] for _ in range(symbols)]
        self._predictions: dict[frozenset[int], dict[int, list[tuple[int, int]]]] = {}
        for index, production in enumerate(productions):
            self._by_symbol[production.symbol].append(index)

    def entry(self, goals: list[int]) -> State:
        """A state from which any of these symbols can be parsed."""
        state = State(len(self.states), [], goals)
        self.states.append(state)
        return state

    def moves(self, state: State) -> list[State | None]:
        """GOTO: for each symbol, the state that follows it, if any."""
        if not state.moves:
            kernels = {symbol: list(items) for symbol, items in self._predict(state.wanted).items()}
            for index, dot in state.kernel:
                source = self.productions[index].source
                if dot < len(source):
                    kernels.setdefault(source[dot], []).append((index, dot + 1))
            for goal in state.wanted:
                kernels.setdefault(goal, [])
            moves: list[State | None] = [None] * self.symbols
            for symbol, kernel in kernels.items():
                moves[symbol] = self._state(sorted(kernel))
            state.moves = moves
        return state.moves

    def _predict(self, wanted: list[int]) -> dict[int, list[tuple[int, int]]]:
        """The closure of these symbols, as the items that each symbol then advances."""
        key = frozenset(wanted)
        if key not in self._predictions:
            advanced: dict[int, list[tuple[int, int]]] = {}
            reached = set(wanted)
            waiting = sorted(reached)
            while waiting:
                for index in self._by_symbol[waiting.pop()]:
                    first = self.productions[index].source[0]
                    advanced.setdefault(first, []).append((index, 1))
                    if first not in reached:
                        reached.add(first)
                        waiting.append(first)
            self._predictions[key] = advanced
        return self._predictions[key]

    def _state(self, kernel: list[tuple[int, int]]) -> State:
        key = tuple(kernel)
        state = self._by_kernel.get(key)
        if state is None:
            wanted = []
            reductions = []
            for index, dot in kernel:
                production = self.productions[index]
                if dot < len(production.source):
                    wanted.append(production.source[dot])
                else:
                    reductions.append(production)
            state = State(len(self.states), kernel, wanted)
            state.reductions = reductions
            self.states.append(state)
            self._by_kernel[key] = state
        return state
