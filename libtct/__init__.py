"""Translation examples as trees, and translating by them, for any pair of languages."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from libtct.errors import StructureError
from libtct.tct import TCT, Node

if TYPE_CHECKING:
    from libtct.conversion import from_sstc, to_sstc
    from libtct.drawing import draw
    from libtct.notation import read_tct, write_tct
    from libtct.sstc import SSTC, SSTCNode, SynchronousSSTC

__all__ = [
    "SSTC",
    "TCT",
    "Node",
    "SSTCNode",
    "StructureError",
    "SynchronousSSTC",
    "draw",
    "from_sstc",
    "read_tct",
    "to_sstc",
    "write_tct",
]


def __getattr__(name: str) -> Any:
    # Translating needs none of these, and should not wait for them to load.
    if name in __all__:
        for module in ("notation", "drawing", "sstc", "conversion"):
            if hasattr(loaded := import_module(f"libtct.{module}"), name):
                return getattr(loaded, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
