"""The ACTION/GOTO and CONSTRAINT-RULE tables of Wong et al. 2005, Figure 1, for reading.

The states are those of the LR(0) automaton over every production, lexical ones included. A
reduction stands under the terminals that may follow its symbol.
"""

from dataclasses import dataclass, field

from libcsg.grammar import Grammar, Production
from libcsg.outline import display_width
from libcsg.table import Table

END = "$"
_WIDEST_GRID = 32


@dataclass
class Row:
    """A state. `actions` has, by symbol, `s7` to shift or go to a state, `r1` or `acc`."""

    actions: dict[str, list[str]] = field(default_factory=dict)
    rules: list[Production] = field(default_factory=list)


def parse_table(grammar: Grammar) -> list[Row]:
    """A row for each state. `r1` reduces by the first of that row's `rules`."""
    goal = len(grammar.names)
    accept = Production(goal, [grammar.start], 0, "", "")
    table = Table([*grammar.productions, accept], goal + 1)
    follow = _follow(grammar)
    states = [table.entry([goal])]
    numbers = {states[0].number: 0}
    rows = []
    for state in states:
        row = Row()
        for symbol, after in enumerate(table.moves(state)[:goal]):
            if after is not None:
                if after.number not in numbers:
                    numbers[after.number] = len(states)
                    states.append(after)
                row.actions[grammar.names[symbol]] = [f"s{numbers[after.number]}"]
        for production in state.reductions:
            if production is accept:
                row.actions.setdefault(END, []).append("acc")
                continue
            row.rules.append(production)
            for name in sorted(follow[production.symbol]):
                row.actions.setdefault(name, []).append(f"r{len(row.rules)}")
        rows.append(row)
    return rows


def _terminals(grammar: Grammar) -> list[int]:
    return sorted({*grammar.categories, *grammar.literals.values()})


def _follow(grammar: Grammar) -> list[set[str]]:
    first: list[set[str]] = [set() for _ in grammar.names]
    follow: list[set[str]] = [set() for _ in grammar.names]
    for symbol in _terminals(grammar):
        first[symbol].add(grammar.names[symbol])
    follow[grammar.start].add(END)
    size = 0
    while size < (size := sum(map(len, first + follow))):
        for production in grammar.productions:
            source = production.source
            first[production.symbol] |= first[source[0]]
            follow[source[-1]] |= follow[production.symbol]
            for slot in range(len(source) - 1):
                follow[source[slot]] |= first[source[slot + 1]]
    return follow


def format_tables(grammar: Grammar) -> str:
    """Both tables as text. A grammar with many symbols gets a line for each state, not a grid."""
    rows = parse_table(grammar)
    terminals = [grammar.names[symbol] for symbol in _terminals(grammar)]
    columns = [name for name in grammar.names if name not in terminals] + terminals + [END]
    lines = [f"ACTION/GOTO: {len(rows)} states", ""]
    lines += _grid(rows, columns) if len(columns) <= _WIDEST_GRID else _list(rows)
    lines += ["", "CONSTRAINT-RULE", ""]
    for number, row in enumerate(rows):
        for index, production in enumerate(row.rules, 1):
            source = " ".join(grammar.names[symbol] for symbol in production.source)
            rule = f"{grammar.names[production.symbol]} -> {source}"
            written = (
                production.text if "?" not in production.text else f"{rule}, of {production.text}"
            )
            lines.append(f"{number:>5}  r{index}  {written}  ({production.place})")
            lines += [f"{'':13}{target.text}" for target in production.targets]
            if production.conditions:
                lines.append(f"{'':13}where {production.conditions}")
    return "\n".join(lines)


def _grid(rows: list[Row], columns: list[str]) -> list[str]:
    cells = [["state", *columns]]
    for number, row in enumerate(rows):
        cells.append([f"{number:>5}", *("/".join(row.actions.get(name, [])) for name in columns)])
    widths = [max(map(display_width, column)) for column in zip(*cells, strict=True)]
    return [
        " ".join(
            c + " " * (w - display_width(c)) for c, w in zip(line, widths, strict=True)
        ).rstrip()
        for line in cells
    ]


def _list(rows: list[Row]) -> list[str]:
    lines = []
    for number, row in enumerate(rows):
        names: dict[str, list[str]] = {}
        for name, actions in row.actions.items():
            for action in actions:
                names.setdefault(action, []).append(name)
        cells = [f"{' '.join(symbols)}: {action}" for action, symbols in names.items()]
        lines.append(f"{number:>5}  {'  '.join(cells)}")
    return lines
