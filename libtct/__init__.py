"""Translation examples as trees, and translating by them, for any pair of languages."""

from libtct.errors import StructureError
from libtct.tct import TCT, Node

__all__ = ["TCT", "Node", "StructureError"]
