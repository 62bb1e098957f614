"""What becomes of an error that nobody expected."""

import traceback

import structlog

from ponte.errors import PonteError

__all__ = ["unexpected"]


def unexpected(error: BaseException) -> PonteError:
    """Logs where a bug struck, without its message, which may quote a document."""
    frames = [f"{f.filename}:{f.lineno}" for f in traceback.extract_tb(error.__traceback__)]
    structlog.get_logger().error("unexpected error", kind=type(error).__name__, frames=frames[-12:])
    return PonteError("internal", "Ponte failed on this request; the gateway's log says where")
