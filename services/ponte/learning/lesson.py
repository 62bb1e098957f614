"""Work out what a memory should gain from corrections, and check it in the real pipeline."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from libcsg import PatternError
from libcsg.learning import OUTCOMES, Learned, Learner, Thresholds
from ponte.errors import PonteError
from ponte.learning.model import PairModel
from ponte.learning.sentences import sentence_pairs
from ponte.memory import Entry, example, pattern
from ponte.memory.entries import MAX_CHARACTERS
from ponte.memory.records import Change
from ponte.messages import Chunk, Options, Segment
from ponte.resources import Resources
from ponte.translator import Translator, translate_chunk
from ptzh.chinese.script import script_of, to_simplified, to_traditional

_LEARNED = "learned"


@dataclass
class Lesson:
    """`changes` are for `Memory.apply` or the memory topic.

    `outcomes` has one of right, lexicalised, phrase, whole or skipped for each pair. `differing`
    has the index of each pair that the rules engine still translates otherwise, with that text.
    """

    changes: list[Change] = field(default_factory=list)
    outcomes: list[str] = field(default_factory=list)
    differing: dict[int, str] = field(default_factory=dict)

    def counts(self) -> dict[str, int]:
        return {name: self.outcomes.count(name) for name in (*OUTCOMES, "skipped")}


def is_learned(entry: Entry) -> bool:
    """Whether it is a pattern, or an example that learning stored to overrule other examples."""
    return entry.kind == "pattern" or entry.note == _LEARNED


def learn(
    pairs: Sequence[tuple[str, str]],
    resources: Resources,
    progress: Callable[[float], None] | None = None,
    thresholds: Thresholds | None = None,
) -> Lesson:
    """Reads the memory and leaves it unchanged. `progress` gets the share done, from 0 to 1."""
    for source, target in pairs:
        if max(len(source), len(target)) > MAX_CHARACTERS - 4:
            cause = f"the pair {source[:30]!r}… is over {MAX_CHARACTERS - 4:,} characters"
            raise PonteError("too_large", f"{cause}; split it into sentences")
    memory, trial = resources.memory, Translator()
    scratch = trial.resources.memory
    scratch.put(memory.entries("term") + memory.entries("pattern"))
    lesson = Lesson(outcomes=["skipped"] * len(pairs))
    usual = script_of("".join(target for _, target in pairs)) or "zh-Hant"
    scripts: list[str] = [script_of(target) or usual for _, target in pairs]
    sentences: dict[int, list[tuple[str, str]]] = {}
    for script in sorted(set(scripts)):
        own = {
            at: sentence_pairs(*pair, trial.resources.pair.translate)
            for at, pair in enumerate(pairs)
            if scripts[at] == script
        }
        outcomes, changes = _learn_script(own, script, trial, progress, thresholds)
        scratch.apply(changes)
        lesson.changes += changes
        sentences |= own
        for at, parts in own.items():
            if parts:
                lesson.outcomes[at] = max((outcomes[s] for s, _ in parts), key=OUTCOMES.index)
    for at, (source, target) in enumerate(pairs):
        text = trial.translate(source, to=scripts[at], engine="rules", lines=True)
        if "".join(text.split()) != "".join(target.split()):
            lesson.differing[at] = text
    corrections = {s: (t, scripts[at]) for at in sorted(sentences) for s, t in sentences[at]}
    lesson.changes += _overruling(corrections, resources, trial.resources)
    return lesson


def _learn_script(
    sentences: dict[int, list[tuple[str, str]]],
    script: str,
    trial: Translator,
    progress: Callable[[float], None] | None,
    thresholds: Thresholds | None,
) -> tuple[dict[str, str], list[Change]]:
    resources = trial.resources
    terms = resources.pair.patterns()
    for entry in resources.memory.entries("term"):
        with suppress(PatternError):
            terms.add_term(entry.source, _in_script(entry.target, script))
    patterns = resources.memory.entries("pattern")
    stored = {entry.source: entry for entry in patterns if _is_readable(entry, resources)}
    known = {s: Learned(s, _in_script(e.target, script), e.weight) for s, e in stored.items()}
    model = PairModel(resources.pair, script, terms)
    learner = Learner(model, known.values(), thresholds, progress)
    outcomes = learner.learn(pair for parts in sentences.values() for pair in parts)
    changes: list[Change] = [(e.id, None) for s, e in stored.items() if s not in learner.patterns]
    for source, new in learner.patterns.items():
        if new != known.get(source):
            entry = pattern(source, new.target, new.weight, f"{_LEARNED}: {new.step}")
            changes.append((entry.id, entry))
    return outcomes, changes


def _is_readable(entry: Entry, resources: Resources) -> bool:
    try:
        resources.pair.patterns().add(entry.source, entry.target)
    except PatternError:
        return False
    return True


def _in_script(text: str, script: str) -> str:
    if script_of(text) in (None, script):
        return text
    return to_simplified(text) if script == "zh-Hans" else to_traditional(text)


def _overruling(
    corrections: dict[str, tuple[str, str]], before: Resources, after: Resources
) -> list[Change]:
    """Examples come before patterns, so a correction that one contradicts must be one too.

    `before` has the user's examples, and `after` the new patterns with the shipped examples.
    """
    changes: list[Change] = []
    tried = [before, after] if before.memory.counts()["example"] else [after]
    for source, (target, script) in corrections.items():
        results = (_hybrid(source, script, resources) for resources in tried)
        if any(result.examples and result.target != target for result in results):
            entry = example(source, target, _LEARNED)
            changes.append((entry.id, entry))
    return changes


def _hybrid(sentence: str, script: str, resources: Resources) -> Segment:
    return translate_chunk(Chunk("", "", 0, Options(script), [sentence]), resources).segments[0]
