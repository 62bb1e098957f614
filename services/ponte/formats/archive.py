"""The zip files inside Office documents, read within limits and written the same way each time."""

import base64
import io
import zipfile
import zlib
from collections.abc import Container, Mapping

from ponte.errors import PonteError
from ponte.formats.decoding import OFFICE_BINARY

MAX_UNPACKED_BYTES = 64 * 1024 * 1024
MAX_MEMBERS = 5000


def unpack(data: bytes, kind: str, max_bytes: int = MAX_UNPACKED_BYTES) -> dict[str, bytes]:
    """The members by name, in their order. `kind` names the type of file in a refusal."""
    if data.startswith(OFFICE_BINARY):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise _encrypted()
        raise PonteError(
            "unsupported_type", f"this is an old or encrypted Office file; save it as {kind}"
        )
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if len(members) > MAX_MEMBERS or sum(each.file_size for each in members) > max_bytes:
                raise PonteError(
                    "too_large",
                    f"unpacked, the file is over the limit of {max_bytes:,} bytes or "
                    f"{MAX_MEMBERS:,} members; split it",
                )
            if any(member.flag_bits & 1 for member in members):
                raise _encrypted()
            return {member.filename: _read(archive, member) for member in members}
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, ValueError, OSError):
        raise PonteError(
            "corrupt", f"the file is damaged, cut short or not {kind}; save it again as {kind}"
        ) from None


def pack(members: Mapping[str, bytes]) -> bytes:
    """Members get a fixed date, so that a repeated translation has the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def hollow(members: Mapping[str, bytes], parts: Container[str]) -> str:
    """The archive in base64, with the members named in `parts` left empty for `refill`."""
    kept = {name: b"" if name in parts else data for name, data in members.items()}
    return base64.b64encode(pack(kept)).decode()


def refill(archive: str, parts: Mapping[str, str]) -> str:
    members = unpack(base64.b64decode(archive), "zip")
    members.update({name: text.encode() for name, text in parts.items()})
    return base64.b64encode(pack(members)).decode()


def _read(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    # Only these methods stop at the size asked for, should the declared size be false.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise NotImplementedError
    with archive.open(member) as stream:
        return stream.read(member.file_size + 1)


def _encrypted() -> PonteError:
    return PonteError("encrypted", "the file is encrypted; save a copy with no password")
