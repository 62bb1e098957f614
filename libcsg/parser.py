"""A generalised LR parser (Tomita) over a lattice, with the constraints of Wong et al. 2005.

The graph-structured stack has a vertex for each LR state at each position. An edge is labelled by
a forest node, and every state has one accessing symbol, so the edges that share a label are kept
once, in `_Column.edges`. A reduction therefore walks each path once, however many stacks hold it.

At each position, spans are finished from shortest to longest and symbols in the order of their
unary rules. A node is thus complete, and can be pruned, before it is shifted.
"""

import threading
from typing import Final

from libcsg.automaton import ANYTHING, Automaton, Shift, State
from libcsg.constraints import Constituent, all_hold
from libcsg.forest import COVER, Derivation, Forest, Node
from libcsg.grammar import Grammar, Production, Target
from libcsg.lattice import Arc, Lattice, Word
from libcsg.patterns import Patterns, apply_patterns

_NOWHERE: Final = Shift([], [], 0)
_NO_NODES: Final[list[Node]] = []
_NEVER: Final = -1e30
# Over this few tokens, nodes are a word's meanings, among which only the context can choose.
_UNPRUNED: Final = 2


class Budget:
    """Bounds on work. None depends on the clock, so a sentence always parses the same way.

    A symbol keeps its `beam` best nodes over a span of three tokens or more.
    A node is dropped when the best run of nodes
    that ends in it trails the best of all runs to that point by more than `margin`; each node of a
    run costs `piece`. Each token may cost `reductions` attempts, or its share of `total` if that
    is less. No constituent is longer than `span` tokens.
    """

    def __init__(
        self,
        beam: int = 8,
        margin: float = 1e9,
        reductions: int = 1000,
        span: int = 150,
        total: int = 120_000,
        piece: float = 1.0,
    ) -> None:
        self.beam = beam
        self.margin = margin
        self.reductions = reductions
        self.span = span
        self.piece = piece
        self.total = total


UNBOUNDED: Final = Budget(1 << 40, 1e20, 1 << 40, 1 << 40, 1 << 60)


class _Column:
    """One position of the stack, and the nodes starting there that are not yet shifted."""

    def __init__(self, symbols: int) -> None:
        self.vertices: list[State] = []
        self.predicts = 0
        self.edges: list[list[Node] | None] = [None] * symbols
        self.shifts: list[Shift | None] = [None] * symbols
        # Few symbols are open at once, so their cells are searched rather than indexed.
        self.open: list[list[Node]] = []
        self.cover: Node | None = None
        self.weight = 0.0
        self.run = _NEVER


class Parser:
    def __init__(self, grammar: Grammar, budget: Budget | None = None) -> None:
        self.grammar = grammar
        self.budget = budget or Budget()
        self.automaton = Automaton(grammar)
        self.restart = 0
        for symbol in grammar.fragments:
            self.restart |= self.automaton.corners[symbol]
        symbols = range(len(grammar.names))
        self.costs = [grammar.fragments.get(symbol, -1.0) for symbol in symbols]
        self.is_word = [not grammar.is_literal(symbol) for symbol in symbols]
        self.kept = [grammar.kept.get(symbol) for symbol in symbols]
        # States carry stamps, which mark those already seen at a position, so parses take turns.
        self.clock = 0
        self._lock = threading.Lock()

    def parse(
        self,
        lattice: Lattice,
        patterns: list[Patterns] | None = None,
        fit: bool = True,
        alternatives: bool = False,
    ) -> Forest:
        """Parse, restarting at every position if `fit`; pack every derivation if `alternatives`."""
        arcs = lattice.arcs + self._own_arcs(lattice)
        extra = apply_patterns(patterns, lattice, arcs, self.grammar) if patterns else []
        with self._lock:
            return _Run(self, lattice, arcs, extra, fit, alternatives).forest()

    def _own_arcs(self, lattice: Lattice) -> list[Arc]:
        """The grammar's literals and its own lexical productions."""
        grammar = self.grammar
        arcs = []
        for start, token in enumerate(lattice.tokens):
            symbol = grammar.literals.get(token)
            if symbol is not None:
                word = Word(symbol, token, grammar.features.default, [lattice.texts[start]], {}, "")
                arcs.append(Arc(start, start + 1, word, 0.0))
            if token in grammar.lexicon:
                for tokens, word, weight in grammar.lexicon[token]:
                    if lattice.tokens[start : start + len(tokens)] == tokens:
                        arcs.append(Arc(start, start + len(tokens), word, weight))
        return arcs


class _Run:
    """The parse of one lattice."""

    def __init__(
        self,
        parser: Parser,
        lattice: Lattice,
        arcs: list[Arc],
        extra: list[Production],
        fit: bool,
        alternatives: bool,
    ) -> None:
        self.parser = parser
        self.grammar = parser.grammar
        self.lattice = lattice
        self.fit = fit
        self.alternatives = alternatives
        self.known = len(parser.grammar.names)
        # Patterns are outside the table, and their runs of words are symbols past the grammar's.
        symbols = self.known
        self.ending: list[list[Arc]] = [[] for _ in range(len(lattice.tokens) + 1)]
        # At each position, the terminals that come next. A pattern may yield any of them.
        self.looks = [ANYTHING if extra else 0] * len(self.ending)
        for arc in arcs:
            self.ending[arc.end].append(arc)
            symbol = arc.word.symbol
            if symbol < self.known:
                self.looks[arc.start] |= parser.automaton.looks[symbol]
            symbols = max(symbols, symbol + 1)
        self.extra = extra
        self.columns = [_Column(symbols) for _ in self.ending]
        self.here = self.columns[0]
        self.end = 0
        self.floor = _NEVER
        self.look = 0
        self.left = 0
        self.reductions = 0
        self.blank = Word(COVER, "", self.grammar.features.default, [], {}, "")
        self.path: list[Constituent] = []

    def forest(self) -> Forest:
        parser = self.parser
        self.columns[0].predicts = parser.automaton.corners[self.grammar.start]
        self.columns[0].run = 0.0
        for end in range(1, len(self.columns)):
            if self.fit and self.lattice.restarts[end - 1]:
                self.here.predicts |= parser.restart
            self.here.vertices.append(parser.automaton.prediction(self.here.predicts))
            self._advance(end)
        root = self.here.cover
        return Forest(root, self.grammar.names, self.grammar.start, self.reductions)

    def _advance(self, end: int) -> None:
        """Find everything that ends at this position."""
        budget = self.parser.budget
        self.here = self.columns[end]
        self.end = end
        self.look = self.looks[end]
        self.floor = _NEVER
        allowed = self.left = min(budget.reductions, max(8, budget.total // len(self.columns)))
        self.parser.clock += 1
        stamp = self.parser.clock
        first = max(0, end - budget.span)
        for arc in self.ending[end]:
            word = arc.word
            derivation = Derivation(None, _NO_NODES, word, arc.weight)
            node = Node(word.symbol, arc.start, end, word.features, derivation)
            column = self.columns[arc.start]
            self._add(column, self._cell(column, word.symbol), node)
            first = min(first, arc.start)
            self._extend_run(column, arc.weight)
            if self.fit and word.symbol < self.known and self.parser.is_word[word.symbol]:
                self._cover(node, self.grammar.word_cost)
        if self.fit and self.here.cover is None:
            self._copy_token(end - 1)
        for start in range(end - 1, first - 1, -1):
            column = self.columns[start]
            while column.open:
                self._finish(column, self._next_cell(column), stamp)
        self.reductions += allowed - self.left

    def _copy_token(self, start: int) -> None:
        """Keep a token that has no reading of its own."""
        text = self.lattice.texts[start]
        word = Word(len(self.here.edges), text, self.blank.features, [text], {}, "unknown")
        derivation = Derivation(None, [], word, 0.0)
        node = Node(word.symbol, start, start + 1, word.features, derivation)
        self._cover(node, 2 * self.grammar.word_cost)
        self._extend_run(self.columns[start], 0.0)

    def _extend_run(self, column: _Column, weight: float) -> None:
        budget = self.parser.budget
        if column.run + weight - budget.piece > self.here.run:
            self.here.run = column.run + weight - budget.piece
            self.floor = column.run + weight - budget.margin

    def _cell(self, column: _Column, symbol: int) -> list[Node] | None:
        for cell in column.open:
            if cell[0].symbol == symbol:
                return cell
        return None

    def _add(self, column: _Column, cell: list[Node] | None, node: Node) -> None:
        if cell is None:
            column.open.append([node])
        else:
            cell.append(node)

    def _next_cell(self, column: _Column) -> list[Node]:
        ranks = self.grammar.ranks
        cells = column.open
        lowest = 1 << 30
        chosen = 0
        for index in range(len(cells) if len(cells) > 1 else 0):
            symbol = cells[index][0].symbol
            rank = ranks[symbol] if symbol < self.known else -1
            if rank < lowest:
                lowest, chosen = rank, index
        return cells.pop(chosen)

    def _finish(self, column: _Column, cell: list[Node], stamp: int) -> None:
        """Prune a complete cell, then shift it and reduce what it completes."""
        symbol = cell[0].symbol
        beam = self.parser.budget.beam
        if (
            len(cell) > beam
            and self.end - cell[0].start > _UNPRUNED
            and cell[-1].best.target is not None
        ):
            cell = _best(cell, beam)
        if symbol < self.known:
            whole = cell[0].start == 0 and self.end == len(self.columns) - 1
            cost = self.parser.costs[symbol] if self.fit else -1.0
            if whole and symbol == self.grammar.start:
                cost = 0.0
            if cost >= 0:
                for node in cell:
                    self._cover(node, cost)
        edges = self.here.edges[symbol]
        if edges is None:
            self.here.edges[symbol] = cell
        else:
            edges.extend(cell)
        if symbol < self.known:
            shift = self.shift(column, symbol)
            for state in shift.states:
                if state.stamp != stamp and state.first & self.look:
                    state.stamp = stamp
                    self.here.vertices.append(state)
                    self.here.predicts |= state.predicts
            for production in shift.reductions:
                self.reduce(production, len(production.source) - 1, cell)
        for production in self.extra:
            if production.source[-1] == symbol:
                self.reduce(production, len(production.source) - 1, cell)

    def shift(self, column: _Column, symbol: int) -> Shift:
        """Where a position's vertices go on one symbol."""
        shift = column.shifts[symbol]
        if shift is not None:
            return shift
        shift = _NOWHERE
        for vertex in column.vertices:
            if vertex.row[symbol]:
                state = self.parser.automaton.move(vertex, symbol)
                shift = state if shift is _NOWHERE else _joined(shift, state)
        column.shifts[symbol] = shift
        return shift

    def reduce(self, production: Production, slot: int, nodes: list[Node]) -> None:
        """Follow the stack's edges back from `slot`. The depth is the production's length."""
        path = self.path
        while len(path) <= slot:
            path.append(nodes[0])
        tests = production.tests[slot]
        for node in nodes:
            if self.left <= 0:
                return
            path[slot] = node
            if tests and not all_hold(tests, path):
                continue
            column = self.columns[node.start]
            if slot:
                earlier = column.edges[production.source[slot - 1]]
                if earlier is not None:
                    self.left -= 1
                    self.reduce(production, slot - 1, earlier)
            elif self.end - node.start <= self.parser.budget.span:
                self.left -= 1
                if self._is_viable(column, production.symbol):
                    self.unify(production, column)

    def _is_viable(self, column: _Column, symbol: int) -> bool:
        """Whether the symbol is predicted here, and could be of use given the next token."""
        parser = self.parser
        bit = parser.automaton.bits[symbol]
        if bit and not column.predicts & bit:
            return False
        if self.extra or (self.fit and parser.costs[symbol] >= 0):
            return True
        if symbol == self.grammar.start and self.end == len(self.columns) - 1:
            return True
        shift = self.shift(column, symbol)
        return len(shift.reductions) > 0 or shift.first & self.look != 0

    def unify(self, production: Production, column: _Column) -> None:
        """Reduce by the most specific target whose hard constraints hold."""
        path = self.path
        for target in production.targets:
            if all_hold(target.hard, path):
                weight = target.weight
                for slot in range(len(production.source)):
                    weight += self._child(slot).weight
                for constraint in target.soft:
                    weight += constraint.preference(path)
                if column.run + weight >= self.floor:
                    self._extend_run(column, weight)
                    self._pack(production, target, column, weight)
                return

    def _child(self, slot: int) -> Node:
        child = self.path[slot]
        assert isinstance(child, Node)
        return child

    def _pack(self, production: Production, target: Target, column: _Column, weight: float) -> None:
        head = self._child(production.head)
        features = head.features
        if target.assignments:
            features = features.copy()
            for assignment in target.assignments:
                assignment.apply(features, self.path)
        kept = self.parser.kept[production.symbol]
        cell = self._cell(column, production.symbol)
        twin: Node | None = None
        for node in _NO_NODES if cell is None else cell:
            if kept is None:
                same = node.word is head.word and node.features == features
            else:
                same = _same_where(kept, node.features, features)
            if same:
                twin = node
                break
        if twin is not None and weight <= twin.weight and not self.alternatives:
            return
        children = [self._child(slot) for slot in range(len(production.source))]
        derivation = Derivation(target, children, head.word, weight)
        if twin is None:
            node = Node(production.symbol, children[0].start, self.end, features, derivation)
            self._add(column, cell, node)
        else:
            if weight > twin.weight:
                twin.features = features
            twin.pack(derivation, self.alternatives)

    def _cover(self, node: Node, cost: float) -> None:
        """Offer a node as the last fragment of the text so far."""
        before = self.columns[node.start]
        weight = before.weight + node.weight - cost
        here = self.here
        cover = here.cover
        if cover is not None and weight <= cover.weight and not self.alternatives:
            return
        children = [node] if before.cover is None else [before.cover, node]
        derivation = Derivation(None, children, self.blank, weight)
        if cover is None:
            cover = here.cover = Node(COVER, 0, self.end, self.blank.features, derivation)
        else:
            cover.pack(derivation, self.alternatives)
        here.weight = cover.weight


def _joined(shift: Shift, state: State) -> Shift:
    """A state is shared, so it is copied before it grows."""
    if isinstance(shift, State):
        shift = Shift([shift], shift.reductions.copy(), shift.first)
    shift.states.append(state)
    shift.first |= state.first
    for production in state.reductions:
        if production not in shift.reductions:
            shift.reductions.append(production)
    return shift


def _same_where(masks: list[int], one: list[int], other: list[int]) -> bool:
    if one is not other:
        for index in range(len(masks)):
            mask = masks[index]
            if mask and (one[index] ^ other[index]) & mask:
                return False
    return True


def _best(cell: list[Node], beam: int) -> list[Node]:
    """The `beam` heaviest nodes; among equals, the earliest."""
    while len(cell) > beam:
        worst = 0
        for index in range(1, len(cell)):
            if cell[index].weight <= cell[worst].weight:
                worst = index
        cell.pop(worst)
    return cell
