"""Whether time grows in step with a document's size, and how much a second process helps.

    python bench/formats.py scaling TEXT    the whole pipeline, on 5 kB and 50 kB of prose
    python bench/formats.py limit TEXT      segment and assemble alone, up to the size limit
    python bench/formats.py jobs TEXT       `ponte translate` with --jobs 1 and --jobs 2

TEXT is a long Portuguese text in UTF-8. The status is 1 if a target is missed.
"""

import argparse
import base64
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from itertools import cycle
from pathlib import Path
from statistics import mean
from xml.sax.saxutils import escape

from ponte.formats.archive import pack
from ponte.messages import MAX_DOCUMENT_BYTES, Document, Segment, TranslatedChunk
from ponte.stages.assemble import assemble
from ponte.stages.segment import segment
from ponte.translator import Translator

MOST_GROWTH = 13.0
LEAST_SPEED_UP = 1.7

_WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_TYPES = (
    "<Types><Override PartName='/word/document.xml' ContentType='application/"
    "vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml'/></Types>"
)
_RUN = '<w:r>{}<w:t xml:space="preserve">{}</w:t></w:r>'
# For each format: the document, a paragraph, and a line whose second word is in bold.
_TEMPLATES = {
    "text": ("{}", "{}\n\n", "{} {} {} "),
    "markdown": ("{}", "{}\n\n", "{} **{}** {} "),
    "html": ("<html><body>{}</body></html>", "<p>{}</p>\n", "{} <b>{}</b> {} "),
    "docx": (
        f'<w:document xmlns:w="{_WORD}"><w:body>{{}}</w:body></w:document>',
        "<w:p>{}</w:p>",
        _RUN.format("", "{} ")
        + _RUN.format("<w:rPr><w:b/></w:rPr>", "{}")
        + _RUN.format("", " {} "),
    ),
    "xliff": (
        '<xliff version="2.0" srcLang="pt"><file id="f">{}</file></xliff>',
        "<unit><segment><source>{}</source></segment></unit>\n",
        "{} <pc>{}</pc> {} ",
    ),
}


def build(format: str, lines: list[str], size: int, copies: int, joined: bool) -> Document:
    """Copies of about `size` bytes before compression, all in one paragraph if `joined`."""
    whole, paragraph, marked = _TEMPLATES[format]
    pieces, total = [], 0
    for line in cycle(lines):
        piece = marked.format(*(line if format == "text" else escape(line)).split(" ", 2))
        piece = piece if joined else paragraph.format(piece)
        total += len(piece.encode())
        if total > size:
            break
        pieces.append(piece)
    pieces *= copies
    data = whole.format(paragraph.format("".join(pieces)) if joined else "".join(pieces)).encode()
    if format == "docx":
        data = pack({"[Content_Types].xml": _TYPES.encode(), "word/document.xml": data})
    return Document("bench", data=base64.b64encode(data).decode(), format=format)


def without_language(document: Document) -> None:
    """Each sentence is written backwards, word by word, so that all its markup has to move."""

    def reverse(sentence: str) -> Segment:
        rows, start = [], 0
        for word in sentence.split(" "):
            end = start + len(word)
            rows.append([start, end, len(sentence) - end, len(sentence) - start])
            start = end + 1
        return Segment(sentence, sentence[::-1], "rules", 1.0, alignment=rows[::-1])

    skeleton, chunks = segment(document)
    done = [TranslatedChunk("", "", c.index, [*map(reverse, c.sentences)], "", "") for c in chunks]
    assemble(skeleton, done)


def growth(lines: list[str], size: int, work: Callable[[Document], object]) -> Iterator[bool]:
    """The larger document is ten copies of the smaller, so that only the size differs."""
    print(f"{'format':<10}{'paragraphs':<12}{size // 10:>10,} B{size:>12,} B   growth (CPU)")
    for format in _TEMPLATES:
        for joined in (False, True):
            small, large = (build(format, lines, size // 10, n, joined) for n in (1, 10))
            seconds = []
            for document in (small, small, small, large, small, small):
                start = time.process_time()
                work(document)
                seconds.append(time.process_time() - start)
            # The first run only warms up; the others stand on both sides, to even out the load.
            long = seconds.pop(3)
            short = mean(seconds[1:])
            ratio = long / short
            shape = "one" if joined else "many"
            print(f"{format:<10}{shape:<12}{short:>10.2f} s{long:>12.2f} s{ratio:>9.1f}")
            yield ratio <= MOST_GROWTH


def speed_up(path: Path) -> Iterator[bool]:
    command = [sys.executable, "-m", "ponte", "translate"]
    subprocess.run(command, input=b"Bom dia.", capture_output=True, check=True)
    seconds, outputs = [], set()
    for jobs in ("1", "2"):
        start = time.perf_counter()
        done = subprocess.run([*command, "--jobs", jobs, path], capture_output=True, check=True)
        seconds.append(time.perf_counter() - start)
        outputs.add(done.stdout)
        print(f"--jobs {jobs}: {seconds[-1]:.1f} s")
    ratio = seconds[0] / seconds[1]
    print(
        f"speed-up {ratio:.2f} (wall clock); outputs {'equal' if len(outputs) == 1 else 'DIFFER'}"
    )
    yield len(outputs) == 1 and ratio >= LEAST_SPEED_UP


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("measure", choices=["scaling", "limit", "jobs"])
    parser.add_argument("text", type=Path)
    arguments = parser.parse_args()
    os.environ["PONTE_SENTENCE_CACHE"] = "0"  # or repeated prose would not be translated again
    prose = (" ".join(line.split()) for line in arguments.text.read_text("utf-8").splitlines())
    lines = [line for line in prose if line.count(" ") > 4]
    if arguments.measure == "jobs":
        outcomes = speed_up(arguments.text)
    elif arguments.measure == "limit":
        outcomes = growth(lines, MAX_DOCUMENT_BYTES - 1000, without_language)
    else:
        translator = Translator()

        def translate(document: Document) -> None:
            if error := translator.translate_document(document).error:
                sys.exit(error["message"])

        outcomes = growth(lines, 50_000, translate)
    sys.exit(not all(list(outcomes)))


if __name__ == "__main__":
    main()
