"""What an operator can set, checked before anything starts."""

import ipaddress
import os
import re
from dataclasses import dataclass, field
from enum import IntEnum
from pathlib import Path
from urllib.parse import urlsplit

from ponte.errors import PonteError
from ponte.messages import MAX_DOCUMENT_BYTES

__all__ = ["Right", "Settings", "is_loopback", "read_keys"]

_KEY = re.compile(r"([!-9;-~]+)(?::(translate|write))?")


class Right(IntEnum):
    """Each includes those before it."""

    none = 0
    translate = 1
    write = 2


@dataclass(frozen=True, slots=True)
class Settings:
    """`anonymous` is the right of a request without a key; None leaves it to the address."""

    host: str = "127.0.0.1"
    port: int = 5000
    bootstrap: str | None = None
    memory: Path | None = None
    keys: dict[str, Right] = field(default_factory=dict, repr=False)
    anonymous: Right | None = None
    public_url: str | None = None
    jobs: int = 1
    max_bytes: int = MAX_DOCUMENT_BYTES
    max_queue: int = 64
    timeout: float = 300

    def __post_init__(self) -> None:
        if not (self.keys or self.anonymous or (self.anonymous is None and is_loopback(self.host))):
            raise PonteError(
                "no_keys",
                f"serving on {self.host or 'every address'} needs API keys: set PONTE_API_KEYS, "
                "or turn keys off with --anonymous translate",
            )
        if self.bootstrap and self.memory:
            raise PonteError("bad_option", "a cluster has its own memory; leave out --memory")
        if self.public_url and not re.fullmatch(r"https?://[\w.:\[\]-]+(/\S*)?", self.public_url):
            raise PonteError("bad_setting", "--public-url must be like https://ponte.example.org")

    @property
    def public_host(self) -> str | None:
        return urlsplit(self.public_url).hostname if self.public_url else None

    @property
    def max_body_bytes(self) -> int:
        """Room for the largest document in base64, with its other fields."""
        return self.max_bytes * 3 // 2 + 64 * 1024


def read_keys() -> dict[str, Right]:
    """PONTE_API_KEYS holds `KEY` or `KEY:write`, between commas or white space."""
    keys: dict[str, Right] = {}
    entries = os.environ.get("PONTE_API_KEYS", "").replace(",", " ").split()
    for number, entry in enumerate(entries, 1):
        if not (match := _KEY.fullmatch(entry)):
            raise PonteError(
                "bad_setting",
                f"entry {number} of PONTE_API_KEYS is not KEY or KEY:write; "
                "a key is printable ASCII with no colon",
            )
        keys[match[1]] = max(Right[match[2] or "translate"], keys.get(match[1], Right.none))
    return keys


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"
