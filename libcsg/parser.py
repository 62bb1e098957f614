"""A generalised LR parser (Tomita) over a lattice, with the constraints of Wong et al. 2005.

At each position, spans are finished from shortest to longest and symbols in the order of their
unary rules. A node is thus complete, and can be pruned, before it is shifted.
"""

import threading
from typing import Final

from libcsg.automaton import ANYTHING, Automaton
from libcsg.constraints import Constituent, all_fit, all_hold, assigned
from libcsg.forest import COVER, Forest, Node
from libcsg.grammar import Grammar, Production, Target
from libcsg.lattice import Arc, Lattice, Word
from libcsg.patterns import Patterns, apply_patterns
from libcsg.rules import Mask, Rule, Step
from libcsg.stack import NEVER, Cell, Column

# Over this few tokens, nodes are a word's meanings, among which only the context can choose.
_UNPRUNED: Final = 2


class Budget:
    """Bounds on work. None depends on the clock, so a sentence always parses the same way.

    A symbol keeps its `beam` best nodes over a span of three tokens or more. A node is dropped when
    the best run of nodes that ends in it trails the best of all runs to that point by more than
    `margin`; each node of a run costs `piece`. Each token may cost `reductions` attempts, or its
    share of `total` if that is less. No constituent is longer than `span` tokens.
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


class Parser:
    def __init__(self, grammar: Grammar, budget: Budget | None = None) -> None:
        self.grammar = grammar
        self.budget = budget or Budget()
        self.automaton = Automaton(grammar)
        self.longest = max([0] + [len(each.source) for each in grammar.phrasal])
        self.restart = 0
        for symbol in grammar.fragments:
            self.restart |= self.automaton.corners[symbol]
        symbols = range(len(grammar.names))
        self.costs = [grammar.fragments.get(symbol, -1.0) for symbol in symbols]
        self.is_word = [not grammar.is_literal(symbol) for symbol in symbols]
        # States and rules carry stamps, which mark those already seen, so parses take turns.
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
        self.extra = [
            Rule(each, self.grammar, parser.automaton.bits[each.symbol]) for each in extra
        ]
        self.columns = [Column(symbols) for _ in self.ending]
        self.budget = parser.budget
        self.here = self.columns[0]
        self.end = 0
        self.floor = NEVER
        self.look = 0
        self.left = 0
        self.reductions = 0
        self.blank = Word(COVER, "", self.grammar.features.default, [], {}, "")
        # The nodes of the reduction in hand, by slot.
        longest = max([parser.longest] + [len(each.source) for each in extra])
        self.path = [Constituent(0, 0, self.blank.features, self.blank)] * longest

    def forest(self) -> Forest:
        parser = self.parser
        self.columns[0].predicts = parser.automaton.corners[self.grammar.start]
        self.columns[0].run = 0.0
        for end in range(1, len(self.columns)):
            if self.fit and self.lattice.restarts[end - 1]:
                self.here.predicts |= parser.restart
            self.here.add_vertex(parser.automaton.prediction(self.here.predicts))
            self._advance(end)
        root = self.here.cover
        return Forest(root, self.grammar.names, self.grammar.start, self.reductions)

    def _advance(self, end: int) -> None:
        """Find everything that ends at this position."""
        budget = self.budget
        self.here = self.columns[end]
        self.end = end
        self.look = self.looks[end]
        self.floor = NEVER
        allowed = self.left = min(budget.reductions, max(8, budget.total // len(self.columns)))
        self.parser.clock += 1
        stamp = self.parser.clock
        first = max(0, end - budget.span)
        for arc in self.ending[end]:
            word = arc.word
            node = Node(word.symbol, arc.start, end, word.features, word, arc.weight)
            column = self.columns[arc.start]
            self._add(column, column.open_cell(word.symbol), node)
            first = min(first, arc.start)
            self._extend_run(column, arc.weight)
            if self.fit and word.symbol < self.known and self.parser.is_word[word.symbol]:
                self._cover(column, node, self.grammar.word_cost)
        if self.fit and self.here.cover is None:
            self._copy_token(end - 1)
        for start in range(end - 1, first - 1, -1):
            column = self.columns[start]
            while (cell := column.open) is not None:
                column.open, cell.next = cell.next, None
                self._finish(column, cell, stamp)
        self.reductions += allowed - self.left

    def _copy_token(self, start: int) -> None:
        """Keep a token that has no reading of its own."""
        text, column = self.lattice.texts[start], self.columns[start]
        word = Word(len(self.here.edges), text, self.blank.features, [text], {}, "unknown")
        node = Node(word.symbol, start, start + 1, word.features, word, 0.0)
        self._cover(column, node, 2 * self.grammar.word_cost)
        self._extend_run(column, 0.0)

    def _extend_run(self, column: Column, weight: float) -> None:
        if column.run + weight - self.budget.piece > self.here.run:
            self.here.run = column.run + weight - self.budget.piece
            self.floor = column.run + weight - self.budget.margin

    def _add(self, column: Column, cell: Cell | None, node: Node) -> None:
        if cell is None:
            rank = self.grammar.ranks[node.symbol] if node.symbol < self.known else -1
            column.add_open(Cell(node, rank))
        else:
            cell.append(node)

    def _finish(self, column: Column, cell: Cell, stamp: int) -> None:
        """Prune a complete cell, then shift it and reduce what it completes."""
        if self.end - cell.first.start > _UNPRUNED and cell.last.target is not None:
            while cell.size > max(1, self.budget.beam):
                cell.drop_lightest()
        self.here.add_edges(cell)
        if cell.symbol < self.known:
            self._offer_as_fragments(column, cell)
            self._shift(column, cell, stamp)
        for rule in self.extra:
            if rule.last.symbol == cell.symbol:
                self._reduce(rule, rule.last, cell)

    def _offer_as_fragments(self, column: Column, cell: Cell) -> None:
        cost = self.parser.costs[cell.symbol] if self.fit else -1.0
        if cell.symbol == self.grammar.start and cell.first.start == 0 and self._is_at_end():
            cost = 0.0
        node: Node | None = cell.first
        while node is not None and cost >= 0:
            self._cover(column, node, cost)
            node = node.next

    def _is_at_end(self) -> bool:
        return self.end == len(self.columns) - 1

    def _shift(self, column: Column, cell: Cell, stamp: int) -> None:
        """`stamp` marks the states that are already among this position's vertices."""
        parser, symbol = self.parser, cell.symbol
        parser.clock += 1
        for vertex in column.vertices:
            if not vertex.row[symbol]:
                continue
            state = parser.automaton.move(vertex, symbol)
            if state.stamp != stamp and state.first & self.look:
                state.stamp = stamp
                self.here.add_vertex(state)
            for rule in state.reductions:
                if rule.stamp != parser.clock:
                    rule.stamp = parser.clock
                    self._reduce(rule, rule.last, cell)

    def _reduce(self, rule: Rule, step: Step, first: Cell) -> None:
        """Follow the stack's edges back from `step`, whose nodes are in these cells."""
        cell: Cell | None = first
        while cell is not None:
            node: Node | None = cell.first
            while node is not None and self.left > 0:
                if all_fit(step.tests, node):
                    self._go_on(rule, step, node)
                node = node.next
            cell = cell.next

    def _go_on(self, rule: Rule, step: Step, node: Node) -> None:
        column = self.columns[node.start]
        earlier = step.earlier
        if earlier is not None:
            cells = column.edges[earlier.symbol]
            if cells is not None:
                self.left -= 1
                self.path[step.slot] = node
                self._reduce(rule, earlier, cells)
        elif self.end - node.start <= self.budget.span:
            self.left -= 1
            if self._is_viable(column, rule):
                self.path[0] = node
                self._unify(rule, column, node)

    def _is_viable(self, column: Column, rule: Rule) -> bool:
        """Whether the symbol is predicted here, and could be of use given the next token."""
        if rule.bit and not column.predicts & rule.bit:
            return False
        if column.completes & rule.bit or self.extra or (self.fit and rule.is_fragment):
            return True
        symbol = rule.symbol
        for vertex in column.vertices:
            if vertex.row[symbol] and self.parser.automaton.move(vertex, symbol).first & self.look:
                return True
        return symbol == self.grammar.start and self._is_at_end()

    def _unify(self, rule: Rule, column: Column, first: Node) -> None:
        """Reduce by the most specific target whose hard constraints hold."""
        path = self.path
        for target in rule.targets:
            if all_hold(target.hard, path):
                weight = target.weight + first.weight
                for slot in range(1, rule.last.slot + 1):
                    weight += self._child(slot).weight
                for constraint in target.soft:
                    weight += constraint.preference(path)
                if column.run + weight >= self.floor:
                    self._extend_run(column, weight)
                    self._pack(rule, target, column, first, weight)
                return

    def _child(self, slot: int) -> Node:
        child = self.path[slot]
        assert isinstance(child, Node)
        return child

    def _pack(self, rule: Rule, target: Target, column: Column, first: Node, weight: float) -> None:
        head = self._child(rule.head) if rule.head else first
        features = assigned(target.assignments, head.features, self.path)
        cell = column.open_cell(rule.symbol)
        twin = None if cell is None else cell.first
        while twin is not None and not _is_twin(rule.kept, twin, head.word, features):
            twin = twin.next
        if twin is not None and weight <= twin.weight and not self.alternatives:
            return
        node = Node(rule.symbol, first.start, self.end, features, head.word, weight)
        node.target, node.first = target, first
        if rule.last.slot > 0:
            node.second = self._child(1)
        if rule.last.slot > 1:
            node.others = [self._child(slot) for slot in range(2, rule.last.slot + 1)]
        if twin is None:
            self._add(column, cell, node)
        else:
            twin.pack(node, self.alternatives)

    def _cover(self, before: Column, node: Node, cost: float) -> None:
        """Offer a node as the last fragment of the text so far."""
        weight = before.weight + node.weight - cost
        here = self.here
        cover = here.cover
        if cover is not None and weight <= cover.weight and not self.alternatives:
            return
        longer = Node(COVER, 0, self.end, self.blank.features, self.blank, weight)
        if before.cover is None:
            longer.first = node
        else:
            longer.first, longer.second = before.cover, node
        if cover is None:
            cover = here.cover = longer
        else:
            cover.pack(longer, self.alternatives)
        here.weight = cover.weight


def _is_twin(kept: list[Mask] | None, node: Node, word: Word, features: list[int]) -> bool:
    """Whether later reductions could not tell the node from one with this head and features."""
    if kept is None:
        return node.word is word and node.features == features
    if node.features is not features:
        for mask in kept:
            if (node.features[mask.word] ^ features[mask.word]) & mask.bits:
                return False
    return True
