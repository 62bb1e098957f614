"""How every client reaches Kafka: the address, the topics' prefix, TLS and SASL."""

import os
import re
import ssl
from dataclasses import dataclass, field
from typing import Any

from ponte.errors import PonteError

__all__ = ["Connection", "number_setting"]

MAX_RECORD_BYTES = 48 * 1024 * 1024
_MECHANISMS = ("PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512")
_ADDRESS = re.compile(r"(?:[\w.-]+|\[[0-9a-fA-F:]+\]):(\d{1,5})")
_SWITCH = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}


@dataclass(frozen=True, slots=True)
class Connection:
    bootstrap: str
    prefix: str = "ponte"
    max_record_bytes: int = MAX_RECORD_BYTES
    tls: ssl.SSLContext | None = None
    mechanism: str = ""
    username: str = ""
    password: str = field(default="", repr=False)

    @classmethod
    def from_environment(cls, bootstrap: str) -> "Connection":
        """Raises `PonteError` for a setting that cannot work."""
        servers = [server.strip() for server in bootstrap.split(",")]
        for server in servers:
            address = _ADDRESS.fullmatch(server)
            if not address or not 0 < int(address[1]) < 65536:
                raise _bad(f"{server[:80]!r} is not a broker's address; write it as HOST:PORT")
        prefix = os.environ.get("PONTE_TOPIC_PREFIX") or "ponte"
        if not re.fullmatch(r"[A-Za-z0-9._-]{1,200}", prefix):
            raise _bad("PONTE_TOPIC_PREFIX may hold only letters, digits, '.', '_' and '-'")
        limit = int(number_setting("PONTE_MAX_RECORD_BYTES", MAX_RECORD_BYTES))
        return cls(",".join(servers), prefix, limit, _tls(), *_sasl())

    def topic(self, name: str) -> str:
        """The full name of `documents`, `translations`, `dead-letters`, `memory` and the rest."""
        return f"{self.prefix}.{name}"

    def group(self, stage: str) -> str:
        return f"{self.prefix}-{stage}"

    def client_options(self) -> dict[str, Any]:
        """Keyword arguments for any aiokafka client."""
        options: dict[str, Any] = {
            "bootstrap_servers": self.bootstrap.split(","),
            "security_protocol": "SSL" if self.tls else "PLAINTEXT",
            "ssl_context": self.tls,
        }
        if self.mechanism:
            options["security_protocol"] = f"SASL_{options['security_protocol']}"
            options["sasl_mechanism"] = self.mechanism
            options["sasl_plain_username"] = self.username
            options["sasl_plain_password"] = self.password
        return options


def number_setting(name: str, default: float) -> float:
    """A positive number from the environment."""
    text = os.environ.get(name, "").strip()
    try:
        value = float(text) if text else default
    except ValueError:
        value = 0
    if not 0 < value < float("inf"):
        raise _bad(f"{name} is {text[:40]!r}; set it to a number above 0")
    return value


def _tls() -> ssl.SSLContext | None:
    authority, certificate, key = (
        os.environ.get(f"PONTE_KAFKA_{name}_FILE") or None for name in ("CA", "CERT", "KEY")
    )
    switch = os.environ.get("PONTE_KAFKA_TLS", "").strip().lower()
    if switch and switch not in _SWITCH:
        raise _bad("PONTE_KAFKA_TLS must be true or false")
    if not switch and (authority or certificate or os.environ.get("PONTE_KAFKA_SASL_MECHANISM")):
        # A password must not cross the network in the clear merely because a setting was forgotten.
        raise _bad("a Kafka password or certificate needs PONTE_KAFKA_TLS set, to true or false")
    if not _SWITCH.get(switch):
        return None
    try:
        context = ssl.create_default_context(cafile=authority)
        if certificate:
            context.load_cert_chain(certificate, key)
    except OSError as error:
        raise _bad(
            f"cannot load a TLS file ({error.strerror}); PONTE_KAFKA_CA_FILE, "
            "PONTE_KAFKA_CERT_FILE and PONTE_KAFKA_KEY_FILE must name PEM files"
        ) from None
    return context


def _sasl() -> tuple[str, str, str]:
    mechanism = os.environ.get("PONTE_KAFKA_SASL_MECHANISM", "").strip().upper()
    username = os.environ.get("PONTE_KAFKA_USERNAME", "")
    password = os.environ.get("PONTE_KAFKA_PASSWORD", "")
    if (mechanism or username or password) and mechanism not in _MECHANISMS:
        raise _bad(f"PONTE_KAFKA_SASL_MECHANISM must be one of {', '.join(_MECHANISMS)}")
    if mechanism and not (username and password):
        raise _bad("SASL needs both PONTE_KAFKA_USERNAME and PONTE_KAFKA_PASSWORD")
    return mechanism, username, password


def _bad(message: str) -> PonteError:
    return PonteError("bad_setting", message)
