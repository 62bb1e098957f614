"""The paper's light client: answer from local examples, and send only the remaining sentences."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from libtct import Node
from libtct.intervals import span
from libtct.matching import Matcher, Thresholds
from ponte.errors import PonteError
from ponte.memory.exact import candidates
from ponte.messages import Chunk, Document, Options, Result, Segment, TranslatedChunk
from ponte.resources import Resources
from ponte.stages.assemble import assemble
from ponte.stages.segment import segment
from ponte.translator import document_size, translate_chunk
from ponte.wire import check_size, failure
from ptzh.examples.portuguese import describe, words_of
from ptzh.portuguese.tokens import tokenise

__all__ = ["LightClient"]

Remote = Callable[[Iterable[Document]], Iterator[Result]]

# Little more than a name or a figure may differ: the server has the larger memory.
_CLOSE = Thresholds(candidates=4, whole=0.8, part=2.0)
_MOST_WORDS = 200


class LightClient:
    def __init__(self, memory: Path, remote: Remote, max_bytes: int) -> None:
        self._resources = Resources(memory)
        self._remote = remote
        self._max_bytes = max_bytes

    def translate(self, document: Document) -> Result:
        """A document that the memory answers in full needs no connection."""
        try:
            check_size(document_size(document), self._max_bytes)
            skeleton, chunks = segment(document)
        except PonteError as error:
            return failure(document.id, document.submission, error, document.metadata)
        options, local = document.options, self._resources.memory_version
        sentences = dict.fromkeys(text for chunk in chunks for text in chunk.sentences)
        answers = {text: own for text in sentences if (own := self._answer(text, options))}
        packs, memories = [self._resources.pack_version] if answers else [], [local]
        if rest := [text for text in sentences if text not in answers]:
            options = replace(options, glossary=self._terms(rest, options) | options.glossary)
            request = Document(document.id, "\n".join(rest), options=options, lines=True)
            [reply] = self._remote([request])
            if reply.error:
                return replace(reply, metadata=document.metadata)
            answers |= _by_sentence(rest, reply)
            packs, memories = packs + reply.packs, memories + reply.memories
        done = [
            TranslatedChunk(c.id, c.submission, c.index, [answers[s] for s in c.sentences], "", "")
            for c in chunks
        ]
        result = assemble(skeleton, done)
        return replace(result, packs=sorted(set(packs)), memories=sorted(set(memories) - {""}))

    def _answer(self, sentence: str, options: Options) -> Segment | None:
        resources = self._resources
        learned = resources.stored("pattern", options.target)
        is_corrected = len(learned) and candidates(resources.pair, learned, sentence)
        has_example = options.engine != "rules" and resources.has_examples
        if not (is_corrected or (has_example and self._is_known(sentence))):
            return None
        [own] = translate_chunk(Chunk("", "", 0, options, [sentence]), resources).segments
        return own if is_corrected or own.origin in ("memory", "examples") else None

    def _is_known(self, text: str) -> bool:
        """Whether an example is the same or nearly, judged without a parse."""
        if self._resources.memory.exact(text):
            return True
        words = words_of(text, [(token.start, token.end) for token in tokenise(text)])
        if not 0 < len(words) <= _MOST_WORDS:
            return False
        sentence = describe(words, [Node("TEXT", 0, span(0, len(words)))])
        with self._resources.index.reading() as base:
            examples = [base[number] for number in base.similar(sentence, _CLOSE.candidates)]
        return bool(Matcher(_CLOSE).frames(sentence, examples))

    def _terms(self, sentences: list[str], options: Options) -> dict[str, str]:
        """The memory's terms that these sentences may hold."""
        terms = self._resources.stored("term", options.target)
        found = {}
        for sentence in sentences if len(terms) else ():
            for term in candidates(self._resources.pair, terms, sentence):
                found[term.text.removesuffix(f" = {term.target[0]}")] = str(term.target[0])
        own = {source.casefold() for source in options.glossary}
        return {source: text for source, text in found.items() if source.casefold() not in own}


def _by_sentence(sentences: list[str], reply: Result) -> dict[str, Segment]:
    """A sentence that the server cut again, or sent no detail for, has only its line."""
    lines = (reply.text or "").split("\n")
    if len(lines) != len(sentences):
        raise PonteError("incomplete", "the server's answer has lost lines; send it again")
    detailed = {own.source: own for own in reply.segments or []}
    return {
        sentence: detailed.get(sentence) or Segment(sentence, line, "fragments", 0.0)
        for sentence, line in zip(sentences, lines, strict=True)
    }
