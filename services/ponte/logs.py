"""JSON logs on standard error, for the long-running processes."""

import logging
import os
import sys
import time

import orjson
import structlog

from ponte.errors import PonteError

__all__ = ["configure_logs"]

_QUIET_SECONDS = 10


class _Thinning(logging.Filter):
    """Passes each of a library's messages only now and then, or an outage would flood the log."""

    def __init__(self) -> None:
        self._due: dict[tuple[str, int], float] = {}

    def filter(self, record: logging.LogRecord) -> bool:
        place, now = (record.pathname, record.lineno), time.monotonic()
        if now < self._due.get(place, now):
            return False
        self._due[place] = now + _QUIET_SECONDS
        return True


def configure_logs(service: str) -> None:
    """Libraries' warnings come out as JSON too; their chatter shows only at `debug`."""
    name = (os.environ.get("PONTE_LOG_LEVEL") or "info").upper()
    if name not in ("DEBUG", "INFO", "WARNING", "ERROR"):
        raise PonteError("bad_setting", "PONTE_LOG_LEVEL must be debug, info, warning or error")
    level = logging.getLevelNamesMapping()[name]
    shared: list[structlog.typing.Processor] = [
        lambda _logger, _method, event: {**event, "service": service},
        structlog.processors.add_log_level,
        structlog.processors.TimeStamper("iso"),
        structlog.processors.format_exc_info,
    ]
    render = structlog.processors.JSONRenderer(
        lambda event, **options: orjson.dumps(event, **options).decode()
    )
    structlog.configure(
        processors=[*shared, render],
        wrapper_class=structlog.make_filtering_bound_logger(level),
        logger_factory=structlog.WriteLoggerFactory(sys.stderr),
        cache_logger_on_first_use=True,
    )
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(
        structlog.stdlib.ProcessorFormatter(
            processor=render, foreign_pre_chain=[structlog.stdlib.add_logger_name, *shared]
        )
    )
    if name != "DEBUG":
        handler.addFilter(_Thinning())
    libraries = level if name == "DEBUG" else max(level, logging.WARNING)
    logging.basicConfig(handlers=[handler], level=libraries, force=True)
    logging.captureWarnings(True)
