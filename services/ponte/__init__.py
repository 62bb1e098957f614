"""Portuguese-to-Chinese translation: `Translator().translate("Bom dia.")`."""

from typing import TYPE_CHECKING, Any

from ponte.errors import PonteError
from ponte.messages import Document, Options, Result, Segment

if TYPE_CHECKING:
    from ponte.translator import Translator

__all__ = ["Document", "Options", "PonteError", "Result", "Segment", "Translator"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that commands which translate nothing start fast.
    if name == "Translator":
        from ponte.translator import Translator

        return Translator
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
