"""Run a sentence through the stages, and keep what they did."""

from dataclasses import asdict, dataclass, replace
from typing import Any

from libcsg.generation import Piece
from libcsg.outline import Step, steps_of
from ponte.errors import PonteError
from ponte.formats.cleaning import clean
from ponte.messages import Chunk, Document, Options, Segment
from ponte.resources import Resources
from ponte.stages.generate import generate
from ponte.stages.lookup import lookup
from ponte.stages.parse import parse
from ponte.stages.segment import segment
from ptzh.chinese.script import simplify_pieces
from ptzh.chinese.typography import set_type
from ptzh.pair import Analysis

MAX_CHARACTERS = 2000


@dataclass(frozen=True)
class UsedExample:
    id: str
    source: str
    target: str


@dataclass(frozen=True)
class Explanation:
    """`segment` is the result. `steps` are the rules' derivation, parents first, which gives
    `by_rules`; the two differ where examples took over. `spans` has each token's characters.
    """

    segment: Segment
    by_rules: str
    steps: list[Step]
    spans: list[tuple[int, int]]
    examples: list[UsedExample]
    pack: str

    def to_data(self) -> dict[str, Any]:
        return asdict(self)


def explain(sentence: str, resources: Resources, options: Options | None = None) -> Explanation:
    """Raises `PonteError` for an empty or overlong sentence."""
    sentence = clean(_checked(sentence))[0].strip()
    options = options or Options()
    chunk = lookup(parse(Chunk("explain", "", 0, options, [sentence]), resources), resources)
    [result] = generate(chunk, resources).segments
    pair = resources.pair
    analysis = pair.analyse(sentence, resources.patterns(options.glossary, options.target))
    entries = [resources.example(id) for id in result.examples]
    examples = [UsedExample(e.id, e.source, e.target) for e in entries if e]
    by_rules = pair.write(analysis, options.target).text if examples else result.target
    steps = [_named(step, resources) for step in _steps(analysis, resources, options.target)]
    return Explanation(result, by_rules, steps, analysis.spans, examples, chunk.pack)


def explain_text(
    text: str, resources: Resources, options: Options | None = None
) -> list[Explanation]:
    """The same for each sentence of a short text."""
    chunks = segment(Document("explain", _checked(text)))[1]
    sentences = [sentence for chunk in chunks for sentence in chunk.sentences] or [text]
    return [explain(sentence, resources, options) for sentence in sentences]


def _checked(text: str) -> str:
    if len(text) > MAX_CHARACTERS:
        raise PonteError(
            "too_large", f"explain takes {MAX_CHARACTERS:,} characters; give a sentence"
        )
    if not clean(text)[0].strip():
        raise PonteError("missing_text", "there is nothing to explain; give a sentence")
    return text.encode(errors="replace").decode()


def _steps(analysis: Analysis, resources: Resources, script: str) -> list[Step]:
    spans, text = analysis.spans, analysis.text
    words = [token.word for token in resources.pair.builder.build(text)[0]]

    def quote(start: int, end: int) -> str:
        """The text as written, but for half of a contraction, which is spelt out."""
        first, last = start, end
        if start and spans[start - 1] == spans[start]:
            first += 1
        if end < len(spans) and spans[end] == spans[end - 1]:
            last = max(first, end - 1)
        own = spans[first:last]
        middle = [text[min(own)[0] : max(span[1] for span in own)]] if own else []
        return " ".join([*words[start:first], *middle, *words[last:end]])

    def write(pieces: list[Piece]) -> str:
        texts = [piece.text for piece in set_type(pieces)]
        return "".join(simplify_pieces(texts) if script == "zh-Hans" else texts)

    return steps_of(analysis.tree, resources.pair.grammar, quote, write)


def _named(step: Step, resources: Resources) -> Step:
    """A stored pattern shows as it was written."""
    entry = resources.memory.get(step.place) if step.is_word else None
    return replace(step, rule=f"{entry.source} = {entry.target}") if entry else step
