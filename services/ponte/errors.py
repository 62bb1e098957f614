"""The error that a user's input or setting causes."""


class PonteError(Exception):
    """A fault with a stable `code`, and a one-line message that names the cause and the remedy."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return self.message
