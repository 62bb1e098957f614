"""The graph-structured stack, a column for each position.

The stack has a vertex for each LR state at each position. An edge is labelled by a forest node, and
every state has one accessing symbol, so the edges that share a label are kept once, in
`Column.edges`. A reduction therefore walks each path once, however many stacks hold it.
"""

from typing import Final

from libcsg.automaton import State
from libcsg.forest import Node

NEVER: Final = -1e30


class Cell:
    """The nodes of one symbol over one span, linked from `first` to `last`."""

    def __init__(self, node: Node, rank: int) -> None:
        self.symbol = node.symbol
        self.rank = rank
        self.first = node
        self.last = node
        self.size = 1
        self.next: Cell | None = None

    def append(self, node: Node) -> None:
        self.last.next = node
        self.last = node
        self.size += 1

    def drop_lightest(self) -> None:
        """Of equals, the latest goes. At least one node must stay."""
        worst = node = self.first
        before_worst: Node | None = None
        while (following := node.next) is not None:
            if following.weight <= worst.weight:
                before_worst, worst = node, following
            node = following
        if before_worst is None:
            assert worst.next is not None
            self.first = worst.next
        else:
            before_worst.next = worst.next
            if worst is self.last:
                self.last = before_worst
        self.size -= 1


class Column:
    """`edges` has each symbol's finished cells that end here, from the shortest to the longest.

    `open` has the cells that start here and are not yet shifted, in order of rank. `cover` is the
    best row of fragments up to here, and `run` the weight of the best row of any nodes.
    """

    def __init__(self, symbols: int) -> None:
        self.vertices: list[State] = []
        self.predicts = 0
        self.completes = 0
        self.edges: list[Cell | None] = [None] * symbols
        self.open: Cell | None = None
        self.cover: Node | None = None
        self.weight = 0.0
        self.run = NEVER

    def add_vertex(self, state: State) -> None:
        self.vertices.append(state)
        self.predicts |= state.predicts
        self.completes |= state.completes

    def open_cell(self, symbol: int) -> Cell | None:
        cell = self.open
        while cell is not None and cell.symbol != symbol:
            cell = cell.next
        return cell

    def add_open(self, cell: Cell) -> None:
        before = self.open
        if before is None or cell.rank < before.rank:
            cell.next, self.open = before, cell
            return
        while (following := before.next) is not None and following.rank <= cell.rank:
            before = following
        cell.next, before.next = before.next, cell

    def add_edges(self, cell: Cell) -> None:
        before = self.edges[cell.symbol]
        if before is None:
            self.edges[cell.symbol] = cell
            return
        while (following := before.next) is not None:
            before = following
        before.next = cell
