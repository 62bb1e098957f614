"""The last stage: the translated chunks are written back into the skeleton."""

from ponte import formats
from ponte.errors import PonteError
from ponte.formats.draft import Markup
from ponte.formats.placement import place
from ponte.messages import Result, Skeleton, TranslatedChunk

__all__ = ["assemble"]


def assemble(skeleton: Skeleton, chunks: list[TranslatedChunk]) -> Result:
    """The chunks may come in any order; of two copies of one, the first is kept."""
    first = {chunk.index: chunk for chunk in reversed(chunks)}
    ordered = [first[index] for index in range(skeleton.chunks) if index in first]
    segments = [segment for chunk in ordered for segment in chunk.segments]
    layout = skeleton.layout
    expected = sum(len(passage["gaps"]) - 1 for passage in layout["passages"])
    if len(segments) != expected:
        raise PonteError(
            "incomplete", f"{len(segments)} of {expected} sentences arrived; send it again"
        )

    render = formats.load(skeleton.format).render
    written: list[str] = []

    def resolve(markup: Markup) -> str:
        return "".join(piece if isinstance(piece, str) else written[piece] for piece in markup)

    done = 0
    for passage in layout["passages"]:
        start, done = done, done + len(passage["gaps"]) - 1
        events = place(passage, segments[start:done], resolve)
        written.append(render(events, passage.get("context")))
    parts = {name: resolve(markup) for name, markup in layout["parts"].items()}

    result = Result(
        skeleton.id,
        skeleton.submission,
        "translated",
        segments=segments if skeleton.segments else None,
        packs=sorted({chunk.pack for chunk in ordered} - {""}),
        memories=sorted({chunk.memory for chunk in ordered} - {""}),
        metadata=skeleton.metadata,
        notes=list(layout["notes"]),
    )
    if layout["archive"] is None:
        result.text = parts[""]
    else:
        from ponte.formats.archive import refill

        result.data = refill(layout["archive"], parts)
    return result
