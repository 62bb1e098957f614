"""What the language stages read: the language pack and the user's memory."""

from pathlib import Path


class Resources:
    def __init__(self, memory: Path | None = None) -> None:
        self.memory_path = memory
        self.pack_version = "none"
