"""Read the statements that are not productions."""

from libcsg.grammar import Grammar, Shape
from libcsg.notation.conditions import item_assignments, read_bracket
from libcsg.notation.statements import Statement

_KEYWORDS = "start category feature flag kinds agreement keep fragment wildcard term pattern prefer"


def declare(
    statement: Statement, grammar: Grammar, agreements: dict[str, list[list[list[str]]]]
) -> None:
    keyword = statement.take()
    if keyword == "start":
        grammar.start = _symbol(statement, grammar)
    elif keyword == "wildcard":
        grammar.wildcard = _symbol(statement, grammar)
    elif keyword == "category":
        grammar.categories += [grammar.symbol(name) for name in statement.names()]
    elif keyword == "flag":
        for name in statement.names():
            grammar.features.declare(name, ["yes", "no"], "no")
    elif keyword == "feature":
        _feature(statement, grammar)
    elif keyword == "kinds":
        _kinds(statement, grammar)
    elif keyword == "agreement":
        _agreement(statement, agreements)
    elif keyword == "keep":
        _keep(statement, grammar)
    elif keyword == "fragment":
        _fragment(statement, grammar)
    elif keyword in ("term", "pattern"):
        _shape(statement, grammar, keyword)
    elif keyword == "prefer":
        _prefer(statement, grammar)
    else:
        remedy = f"write 'A -> B C {{[C B]}}', or begin with one of: {_KEYWORDS}"
        raise statement.error(f"'{keyword}' starts neither a production nor a declaration", remedy)
    statement.expect("")


def _symbol(statement: Statement, grammar: Grammar) -> int:
    name = statement.name()
    if name not in grammar.symbols:
        remedy = "give it a production, or declare it with 'category'"
        raise statement.error(f"unknown symbol '{name}'", remedy)
    return grammar.symbols[name]


def _symbols(statement: Statement, grammar: Grammar, until: str) -> list[int]:
    symbols = [_symbol(statement, grammar)]
    while not statement.accept(until):
        symbols.append(_symbol(statement, grammar))
    return symbols


def _feature(statement: Statement, grammar: Grammar) -> None:
    features = grammar.features
    names = statement.names("selects")
    if statement.accept("selects"):
        model = features.feature(statement.name())
        for name in names:
            feature = features.declare(name, model.values)
            feature.kinds = model.kinds
            feature.selects = True
        return
    values = statement.names("default") if statement.accept("=") else ["yes", "no"]
    default = statement.name() if statement.accept("default") else ""
    for name in names:
        features.declare(name, values, default)


def _kinds(statement: Statement, grammar: Grammar) -> None:
    feature, value = grammar.features.resolve(statement.name())
    statement.expect("=")
    kinds = statement.names()
    feature.bits("+".join(kinds), False)
    feature.kinds.setdefault(value, []).extend(kinds)


def _agreement(statement: Statement, agreements: dict[str, list[list[list[str]]]]) -> None:
    options = agreements[statement.name()] = []
    statement.expect("=")
    while not options or statement.accept("|"):
        option = []
        while statement.peek() == "[":
            option.append(read_bracket(statement))
        options.append(option)


def _keep(statement: Statement, grammar: Grammar) -> None:
    symbols = _symbols(statement, grammar, "=")
    masks = [0] * len(grammar.features.default)
    while statement.peek():
        feature = grammar.features.feature(statement.name())
        feature.write(masks, feature.full)
    for symbol in symbols:
        grammar.kept[symbol] = masks


def _fragment(statement: Statement, grammar: Grammar) -> None:
    if statement.accept("*"):
        statement.expect("~")
        grammar.word_cost = statement.number()
        return
    symbols = _symbols(statement, grammar, "~")
    cost = abs(statement.number())
    for symbol in symbols:
        grammar.fragments[symbol] = cost


def _shape(statement: Statement, grammar: Grammar, keyword: str) -> None:
    categories = _symbols(statement, grammar, "->")
    symbol = _symbol(statement, grammar)
    shape = Shape(symbol, item_assignments(read_bracket(statement), {}, grammar.features))
    for category in categories:
        (grammar.term_shapes if keyword == "term" else grammar.pattern_shapes)[category] = shape


def _prefer(statement: Statement, grammar: Grammar) -> None:
    while statement.peek():
        name = statement.name()
        if name not in grammar.preferences:
            remedy = f"name one of {', '.join(grammar.preferences)}"
            raise statement.error(f"unknown preference '{name}'", remedy)
        grammar.preferences[name] = statement.number()
