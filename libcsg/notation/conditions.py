"""Read constraints and assignments."""

import re

from libcsg.constraints import (
    AGGREGATE,
    AGREE,
    HEAD,
    LENGTH,
    SHORTER,
    TARGET_HEAD,
    VALUE,
    Assignment,
    Constraint,
)
from libcsg.errors import FeatureError
from libcsg.features import FeatureSystem
from libcsg.notation.statements import Statement, unquote

# The slot of an optional symbol that this expansion of the production leaves out.
ABSENT = -1
# Takeda runs binary features together: +FIN-3SG.
_SIGNED = r"[+-]\w+"


def read_items(statement: Statement, until: str = "]") -> list[str]:
    """Items such as `sg`, `-neg`, `!time`, `sem=a+b` and `num:sg`, up to the closing bracket."""
    items: list[str] = []
    while statement.peek() != until:
        item = statement.name()
        if statement.accept("=") or statement.accept(":"):
            item += "=" + unquote(statement.name())
        elif statement.accept("!="):
            item = f"!{item}={unquote(statement.name())}"
        items += re.findall(_SIGNED, item) if re.fullmatch(f"(?:{_SIGNED})+", item) else [item]
        if not statement.accept(","):
            statement.accept(";")
    return items


def read_bracket(statement: Statement) -> list[str]:
    if not statement.accept("["):
        return []
    items = read_items(statement)
    statement.expect("]")
    return items


def item_constraint(item: str, slot: int, features: FeatureSystem) -> Constraint:
    positive = item.removeprefix("!")
    if positive[:1] == "-" and positive[1:] not in features.features:
        # Of a value, `-day` means what `!day` does.
        return item_constraint(item[2:] if item != positive else "!" + item[1:], slot, features)
    name, _, values = positive.partition("=")
    if name in ("head", "target"):
        constraint = Constraint(HEAD if name == "head" else TARGET_HEAD, slot, item)
        constraint.lemmas = values.split("+")
    else:
        feature, values = features.resolve(positive)
        constraint = Constraint(VALUE, slot, item)
        constraint.word = feature.word
        constraint.mask = feature.bits(values, True) << feature.shift
    constraint.wanted = item == positive
    return constraint


def item_assignments(
    items: list[str], slots: dict[str, int], features: FeatureSystem
) -> list[Assignment]:
    assignments = []
    for item in items:
        feature, values = features.resolve(item)
        label, dot, name = values.partition(".")
        if not dot or label not in slots:
            assignments.append(Assignment(feature, feature.bits(values, feature.selects)))
        elif slots[label] != ABSENT:
            source = features.feature(name)
            if source.values != feature.values:
                cause = f"'{name}' and '{feature.name}' have different values"
                raise FeatureError(cause, values, "copy between features with the same values")
            assignments.append(Assignment(feature, 0, slots[label], source))
    return assignments


class ConstraintReader:
    """Reads the constraints of one production, whose symbols are at `slots`."""

    def __init__(
        self,
        statement: Statement,
        slots: dict[str, int],
        features: FeatureSystem,
        agreements: dict[str, list[list[list[str]]]],
    ) -> None:
        self.statement = statement
        self.slots = slots
        self.features = features
        self.agreements = agreements

    def read(self) -> list[Constraint]:
        statement = self.statement
        constraints: list[Constraint] = []
        while statement.peek() not in (";", "]"):
            if not statement.accept("∅"):
                constraints += self._weighted()
            if not statement.accept(","):
                break
        return constraints

    def _weighted(self) -> list[Constraint]:
        statement = self.statement
        start = statement.cursor
        found = self._constraint()
        if statement.peek() != "~" and not statement.at_number():
            if found and found[0].kind == LENGTH:
                raise statement.error("'words' needs a bound or a cost", "write < 4, or ~0.1")
            return found
        if len(found) != 1:
            joint = Constraint(AGGREGATE, min((c.slot for c in found), default=0), "")
            joint.options = [found]
            found = [joint]
        constraint = found[0]
        constraint.soft = True
        if statement.accept("~"):
            constraint.penalty = statement.number()
        if statement.at_number():
            constraint.reward = statement.number()
        constraint.text = statement.text(start)
        return found

    def _slot(self, label: str) -> int:
        if label not in self.slots:
            remedy = f"name one of {', '.join(self.slots)}"
            raise self.statement.error(f"'{label}' is not in the source rule", remedy)
        return self.slots[label]

    def _constraint(self) -> list[Constraint]:
        statement = self.statement
        token = statement.name()
        if statement.peek() == "(":
            return [self._aggregate(token)]
        label, dot, name = token.partition(".")
        slot = self._slot(label)
        if not dot:
            statement.expect("[")
            statement.cursor -= 1
            return [item_constraint(item, slot, self.features) for item in read_bracket(statement)]
        if name == "words":
            return [self._length(slot)]
        wanted = not statement.accept("!=")
        if wanted:
            statement.expect("=")
        value = unquote(statement.name())
        other, dot, other_name = value.partition(".")
        if not dot:
            item = f"{'' if wanted else '!'}{name}={value}"
            return [item_constraint(item, slot, self.features)]
        left, right = self.features.feature(name), self.features.feature(other_name)
        if left.values != right.values:
            remedy = "compare features that are declared with the same values"
            raise statement.error(f"'{name}' and '{other_name}' have different values", remedy)
        constraint = Constraint(AGREE, slot, f"{token} {'=' if wanted else '!='} {value}")
        constraint.wanted = wanted
        constraint.word, constraint.shift, constraint.mask = left.word, left.shift, left.full
        constraint.other_slot = self._slot(other)
        constraint.other_word, constraint.other_shift = right.word, right.shift
        if constraint.other_slot == ABSENT:
            constraint.slot = ABSENT
        return [constraint]

    def _length(self, slot: int) -> Constraint:
        statement = self.statement
        if statement.peek() not in ("<", ">"):
            return Constraint(LENGTH, slot, "words")
        sign = statement.take()
        bound = int(statement.number())
        constraint = Constraint(SHORTER, slot, f"words {sign} {bound}")
        constraint.wanted = sign == "<"
        constraint.mask = bound if sign == "<" else bound + 1
        return constraint

    def _aggregate(self, name: str) -> Constraint:
        statement = self.statement
        if name not in self.agreements:
            raise statement.error(f"unknown agreement '{name}'", "declare it with 'agreement'")
        statement.expect("(")
        slots = [self._slot(statement.name())]
        while statement.accept(","):
            slots.append(self._slot(statement.name()))
        statement.expect(")")
        constraint = Constraint(AGGREGATE, min(slots), name)
        for option in self.agreements[name]:
            if len(option) != len(slots):
                raise statement.error(f"'{name}' relates {len(option)} symbols", "name as many")
            constraint.options.append(
                [
                    item_constraint(item, slot, self.features)
                    for slot, items in zip(slots, option, strict=True)
                    for item in items
                ]
            )
        return constraint
