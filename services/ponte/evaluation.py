"""Score translations against references."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from sacrebleu.metrics.bleu import BLEU
from sacrebleu.metrics.chrf import CHRF

from ponte.backends import Backend
from ponte.errors import PonteError
from ponte.messages import Document, Options, Segment
from ponte.progress import progress_bar
from ponte.stages.segment import segment

__all__ = ["Row", "Scores", "evaluate", "report", "score", "script_of"]

SHORT_SENTENCE_WORDS = 25
_PAIRS_PER_DOCUMENT = 128
_WORD = re.compile(r"\b[A-Za-zÀ-ÖØ-öø-ÿ]+(?:-[A-Za-zÀ-ÖØ-öø-ÿ]+)*\b")


@dataclass(frozen=True, slots=True)
class Row:
    source: str
    reference: str
    translation: str
    segments: list[Segment]

    @property
    def confidence(self) -> float:
        """Its sentences' confidences, weighted by length."""
        length = sum(len(each.source) for each in self.segments)
        weighted = sum(len(each.source) * each.confidence for each in self.segments)
        return weighted / length if length else 1.0


@dataclass(frozen=True, slots=True)
class Scores:
    """Shares run from 0 to 1. A figure is None when there is nothing to measure it on."""

    pairs: int
    sentences: int
    chrf: float
    bleu: float
    coverage: float | None
    full_parses: float | None
    full_parses_short: float | None
    chrf_most_confident: float | None
    chrf_least_confident: float | None
    confidence_ratio: float | None
    origins: dict[str, int]
    signatures: dict[str, str]
    target: str
    engine: str
    packs: tuple[str, ...] = ()
    memories: tuple[str, ...] = ()


def script_of(texts: Sequence[str]) -> str:
    """Go by the characters that only one script's national character set has."""
    balance = 0
    for character, count in Counter("".join(texts)).items():
        simplified, traditional = (character.encode(name, "ignore") for name in ("gb2312", "big5"))
        if "\u3400" <= character <= "\u9fff":
            balance += count * (bool(simplified) - bool(traditional))
    return "zh-Hans" if balance > 0 else "zh-Hant"


def evaluate(
    pairs: Sequence[tuple[str, str]], options: Options, backend: Backend
) -> tuple[Scores, list[Row]]:
    flat = [(_one_line(source), _one_line(reference)) for source, reference in pairs]
    batches = [
        flat[at : at + _PAIRS_PER_DOCUMENT] for at in range(0, len(flat), _PAIRS_PER_DOCUMENT)
    ]
    documents = (
        Document(
            f"evaluate-{n}", "".join(f"{pt}\n" for pt, _ in batch), options=options, lines=True
        )
        for n, batch in enumerate(batches)
    )
    rows: list[Row] = []
    packs, memories = set(), set()
    with progress_bar(len(batches)) as advance:
        for batch, result in zip(batches, backend.translate(documents, advance), strict=True):
            if result.error:
                raise PonteError(**result.error)
            rows += _rows(batch, (result.text or "").split("\n")[:-1], iter(result.segments or []))
            packs.update(result.packs)
            memories.update(result.memories)
    scores = score(rows, options)
    return replace(scores, packs=tuple(sorted(packs)), memories=tuple(sorted(memories))), rows


def score(rows: Sequence[Row], options: Options) -> Scores:
    chrf, bleu = CHRF(), BLEU(tokenize="zh")

    def measure(metric: CHRF | BLEU, part: Sequence[Row]) -> float:
        translations, references = [r.translation for r in part], [r.reference for r in part]
        return round(float(metric.corpus_score(translations, [references]).score), 2)

    segments = [each for row in rows for each in row.segments]
    short = [each for each in segments if len(each.source.split()) <= SHORT_SENTENCE_WORDS]
    ranked, quarter = sorted(rows, key=lambda row: row.confidence), len(rows) // 4
    least = measure(chrf, ranked[:quarter]) if quarter else None
    most = measure(chrf, ranked[-quarter:]) if quarter else None
    return Scores(
        pairs=len(rows),
        sentences=len(segments),
        chrf=measure(chrf, rows),
        bleu=measure(bleu, rows),
        coverage=_share([known for each in segments for known in _known_words(each)]),
        full_parses=_share([each.origin != "fragments" for each in segments]),
        full_parses_short=_share([each.origin != "fragments" for each in short]),
        chrf_most_confident=most,
        chrf_least_confident=least,
        confidence_ratio=round(most / least, 2) if most is not None and least else None,
        origins=dict(Counter(each.origin for each in segments).most_common()),
        signatures={"chrf": str(chrf.get_signature()), "bleu": str(bleu.get_signature())},
        target=options.target,
        engine=options.engine,
    )


def report(scores: Scores) -> str:
    def shown(value: float | None, form: str = ".2f") -> str:
        return "n/a" if value is None else format(value, form)

    lines = {
        "Pairs": f"{scores.pairs} ({scores.sentences} sentences)",
        "chrF": f"{scores.chrf:.2f}  {scores.signatures['chrf']}",
        "BLEU": f"{scores.bleu:.2f}  {scores.signatures['bleu']}",
        "Word coverage": f"{shown(scores.coverage, '.1%')} (names and numbers aside)",
        "Full parses": f"{shown(scores.full_parses, '.1%')}; up to {SHORT_SENTENCE_WORDS} words, "
        f"{shown(scores.full_parses_short, '.1%')}",
        "Confidence": f"chrF {shown(scores.chrf_most_confident)} in the top quarter, "
        f"{shown(scores.chrf_least_confident)} in the bottom; "
        f"ratio {shown(scores.confidence_ratio)}",
        "Origins": ", ".join(f"{origin} {count}" for origin, count in scores.origins.items()),
        "Made with": f"{scores.engine}, {scores.target}, pack {' '.join(scores.packs) or 'none'}, "
        f"memory {' '.join(scores.memories) or 'none'}",
    }
    return "\n".join(f"{name:<15}{value}" for name, value in lines.items())


def _one_line(text: str) -> str:
    return re.sub(r"[\t\r\n]+", " ", text)


def _rows(
    pairs: Sequence[tuple[str, str]], translations: list[str], segments: Iterator[Segment]
) -> Iterator[Row]:
    for (source, reference), translation in zip(pairs, translations, strict=True):
        # A result does not say which line a segment is from, so each line's are counted here.
        _, chunks = segment(Document("line", source, lines=True))
        count = sum(len(chunk.sentences) for chunk in chunks)
        yield Row(source, reference, translation, list(islice(segments, count)))


def _known_words(sentence: Segment) -> Iterator[bool]:
    """For each word, whether it was known. An unknown word with a capital is taken for a name."""
    unknown = {word.lower() for entry in sentence.unknown for word in _WORD.findall(entry)}
    for word in _WORD.findall(sentence.source):
        known = unknown.isdisjoint([word.lower(), *word.lower().split("-")])
        if known or not word[0].isupper():
            yield known


def _share(outcomes: list[bool]) -> float | None:
    return round(sum(outcomes) / len(outcomes), 4) if outcomes else None
