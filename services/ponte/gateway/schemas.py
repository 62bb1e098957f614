"""The JSON of the /v1 routes for documents, as OpenAPI describes it."""

from collections.abc import Callable, Coroutine
from typing import Any, Literal

import orjson
from fastapi import Request, Response
from fastapi.routing import APIRoute
from pydantic import BaseModel, ConfigDict, Field

from ponte.errors import PonteError
from ponte.explain import Explanation
from ponte.wire import MAX_ALTERNATIVES

__all__ = [
    "ERRORS",
    "DocumentBody",
    "Explained",
    "Receipt",
    "Schema",
    "Status",
    "StrictRoute",
    "TextBody",
    "read_json",
]


class Schema(BaseModel):
    model_config = ConfigDict(strict=True)


class Cause(Schema):
    code: str
    message: str


class Refusal(Schema):
    error: Cause


ERRORS: dict[int | str, dict[str, Any]] = {
    "default": {"model": Refusal, "description": "The cause of a refusal or failure"}
}


class TextBody(Schema):
    text: str | None = Field(None, examples=["O prazo termina hoje."])
    target: str | None = Field(None, description="zh-Hant (the default) or zh-Hans.")
    engine: str | None = Field(None, description="hybrid (the default), examples or rules.")
    glossary: dict[str, str] | None = Field(None, description="Terms for this text alone.")


class DocumentBody(TextBody):
    """The same object as on the documents topic. Null is the same as absent."""

    version: int | None = None
    id: str | None = Field(None, description="Comes back in the result; by default a random one.")
    data: str | None = Field(None, description="A file in base64, in place of text.")
    filename: str | None = Field(None, description="Suggests the format, and names the download.")
    format: str | None = Field(None, description="text, markdown, html, docx or xliff.")
    alternatives: int | None = Field(
        None, ge=0, le=MAX_ALTERNATIVES, description="Other translations of each segment."
    )
    lines: bool | None = Field(None, description="One output line for each input line.")
    segments: bool | None = Field(None, description="False leaves the detail out of the result.")
    metadata: Any = Field(None, description="Comes back untouched.")


class Receipt(Schema):
    ticket: str = Field(description="Names the submission in the routes that read its result.")
    id: str
    submission: str
    status: Literal["pending"] = "pending"
    progress: float | None = Field(description="From 0 to 1; null on a cluster.")


class Explained(Schema):
    sentences: list[Explanation]


class Status(Schema):
    version: str
    mode: Literal["embedded", "cluster"]
    right: Literal["none", "translate", "write"] = Field(description="What this caller may do.")
    keys: bool = Field(description="Whether the gateway knows any API key.")
    durable: bool = Field(description="Whether the memory outlives the gateway.")
    max_bytes: int = Field(description="The largest document.")


def read_json(body: bytes) -> Any:
    """Refuses lone surrogates and deep nesting, which would otherwise fail far from here."""
    try:
        return orjson.loads(body.removeprefix(b"\xef\xbb\xbf"))
    except orjson.JSONDecodeError as error:
        raise PonteError(
            "bad_json", f"the body is not JSON ({error.msg}); send a JSON object in UTF-8"
        ) from None


class _StrictRequest(Request):
    async def json(self) -> Any:
        return read_json(await self.body())


class StrictRoute(APIRoute):
    """Reads its body with `read_json`."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handler = super().get_route_handler()

        async def handle(request: Request) -> Response:
            return await handler(_StrictRequest(request.scope, request.receive))

        return handle
