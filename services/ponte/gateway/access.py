"""Who may translate, and who may write to the memory."""

import hmac
import ipaddress
from urllib.parse import urlsplit

from starlette.requests import HTTPConnection

from ponte.errors import PonteError
from ponte.gateway.settings import Right, Settings

__all__ = ["require", "right_of"]


def right_of(request: HTTPConnection, settings: Settings, key: str | None = None) -> Right:
    """An unknown key counts as none, since some clients cannot be made to send no key."""
    scheme, _, bearer = request.headers.get("authorization", "").partition(" ")
    offered = [key, request.headers.get("x-api-key"), scheme.lower() == "bearer" and bearer]
    rights = [
        right
        for known, right in settings.keys.items()
        for each in offered
        if each and hmac.compare_digest(known.encode(), each.strip().encode())
    ]
    return max([_anonymous(request, settings), *rights])


def require(
    needed: Right, request: HTTPConnection, settings: Settings, key: str | None = None
) -> None:
    if needed is Right.write and _is_cross_origin(request, settings):
        raise PonteError("cross_origin", "a page of another site may not write to the memory")
    right = right_of(request, settings, key)
    if right >= needed:
        return
    if not settings.keys and settings.anonymous in (None, Right.write):
        raise PonteError(
            "unknown_host", "this host name is not trusted without a key; set --public-url to it"
        )
    if right is Right.none:
        raise PonteError("bad_key", "the API key is missing or wrong; ask the operator for one")
    raise PonteError("read_only", "writing to the memory needs an API key with the write right")


def _anonymous(request: HTTPConnection, settings: Settings) -> Right:
    # Any site can point its own name at this address, and its pages then count as same-origin.
    trusted = _is_own_name(request.headers.get("host", ""), settings)
    if settings.anonymous is None:
        return Right.write if trusted and not settings.keys else Right.none
    return settings.anonymous if trusted else min(settings.anonymous, Right.translate)


def _is_own_name(host: str, settings: Settings) -> bool:
    try:
        name = urlsplit(f"//{host}").hostname or ""
        if name not in ("localhost", settings.host.lower(), settings.public_host):
            ipaddress.ip_address(name)
    except ValueError:
        return False
    return True


def _is_cross_origin(request: HTTPConnection, settings: Settings) -> bool:
    if request.headers.get("sec-fetch-site", "none") not in ("none", "same-origin"):
        return True
    if (origin := request.headers.get("origin")) is None:
        return False
    own = [request.headers.get("host", "")]
    if settings.public_url:
        own.append(urlsplit(settings.public_url).netloc)
    return origin.partition("://")[2].lower() not in [name.lower() for name in own if name]
