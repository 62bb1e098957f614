"""What a worker commits for a partition: an offset, and notes in the commit's metadata."""

from dataclasses import dataclass
from typing import Any

import orjson

__all__ = ["Checkpoint"]


@dataclass(frozen=True, slots=True)
class Checkpoint:
    """Reading restarts at `offset` with `state`; records before `done` are fully delivered.

    `held` stays true if the owner dies. `crashes` counts the workers that began the first record
    from `done` on, alone, and never finished it.
    """

    offset: int
    done: int
    state: Any = None
    held: bool = False
    crashes: int = 0

    @classmethod
    def read(cls, offset: int, metadata: str) -> "Checkpoint":
        """An offset that an operator has set has no metadata, and is a clean start."""
        try:
            return cls(offset, *orjson.loads(metadata)[:4])
        except (ValueError, TypeError, KeyError):
            return cls(offset, offset)

    def metadata(self) -> str:
        return orjson.dumps([self.done, self.state, self.held, self.crashes]).decode()
