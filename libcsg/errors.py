"""Faults in a grammar or a pattern."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """One fault, where it stands and how to mend it."""

    file: str
    line: int
    column: int
    cause: str
    remedy: str

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}: {self.cause}; {self.remedy}"


class GrammarError(ValueError):
    """Every problem found in a grammar."""

    def __init__(self, problems: list[Problem]) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = problems


class FeatureError(ValueError):
    """A feature or value, `name`, that the grammar does not declare or declares twice."""

    def __init__(self, cause: str, name: str, remedy: str = "") -> None:
        super().__init__(cause)
        self.name = name
        self.remedy = remedy or "declare it with 'feature' or 'flag', or mend the spelling"


class PatternError(ValueError):
    """A short-form pattern that cannot be read."""
