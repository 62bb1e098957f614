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
    """A feature or value that the grammar does not declare."""


class PatternError(ValueError):
    """A short-form pattern that cannot be read."""
