"""Errors as HTTP answers: coded under /v1, and LibreTranslate's plain message elsewhere."""

from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse

from ponte.errors import PonteError

__all__ = ["refusal", "refuse"]

_STATUSES = {
    "bad_key": 401,
    "cross_origin": 403,
    "read_only": 403,
    "unknown_host": 403,
    "not_found": 404,
    "wrong_method": 405,
    "pending": 409,
    "too_large": 413,
    "busy": 429,
    "incomplete": 500,
    "internal": 500,
    "killed": 500,
    "stage_crashed": 500,
    "stage_error": 500,
    "kafka_failed": 503,
    "no_broker": 503,
    "no_topic": 503,
    "refused": 503,
    "memory_unusable": 503,
    "storage_failed": 503,
    "no_result": 504,
}


def refusal(path: str, error: PonteError) -> JSONResponse:
    status = _STATUSES.get(error.code, 400)
    headers = {"Retry-After": "1"} if status in (409, 429, 503) else {}
    if not path.startswith("/v1/"):
        status = 403 if status == 401 else min(status, 500)
        return JSONResponse({"error": error.message}, status, headers)
    if status == 401:
        headers["WWW-Authenticate"] = "Bearer"
    return JSONResponse({"error": {"code": error.code, "message": error.message}}, status, headers)


async def refuse(request: Request, error: Exception) -> JSONResponse:
    """Answers Ponte's errors and the framework's alike."""
    return refusal(request.url.path, _coded(error))


def _coded(error: BaseException) -> PonteError:
    if isinstance(error, PonteError):
        return error
    if isinstance(error.__cause__, PonteError):
        return error.__cause__
    if isinstance(error, RequestValidationError):
        fault = error.errors()[0]
        name = ".".join(map(str, fault["loc"][1:]))[:80]
        if not name or fault["type"] == "json_invalid":
            return PonteError("bad_json", "send a JSON object, as Content-Type: application/json")
        return PonteError("bad_field", f"{name}: {fault['msg'][:1].lower()}{fault['msg'][1:]}")
    assert isinstance(error, HTTPException)
    if error.status_code == 404:
        return PonteError("not_found", "there is no such route; see /v1/openapi.json")
    if error.status_code == 405:
        return PonteError("wrong_method", "the route takes another method; see /v1/openapi.json")
    return PonteError("bad_request", f"the request cannot be read: {error.detail}")
