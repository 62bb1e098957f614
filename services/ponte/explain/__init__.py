"""Why a sentence was translated as it was: its tree, its rules and its examples.

found = explain("O prazo termina hoje.", translator.resources, Options())
as_text(found), as_svg([found]), found.to_data()
"""

from ponte.explain.explanation import (
    MAX_CHARACTERS,
    Explanation,
    UsedExample,
    explain,
    explain_text,
)
from ponte.explain.svg import as_svg
from ponte.explain.text import as_text

__all__ = [
    "MAX_CHARACTERS",
    "Explanation",
    "UsedExample",
    "as_svg",
    "as_text",
    "explain",
    "explain_text",
]
