"""An explanation for the terminal."""

from libcsg.outline import outline
from ponte.explain.explanation import Explanation

_ORIGINS = {
    "memory": "a stored translation",
    "examples": "adapted from examples",
    "rules": "by the rules",
    "fragments": "by the rules, in fragments, for want of a full parse",
}


def summary(explanation: Explanation) -> str:
    segment = explanation.segment
    text = f"{_ORIGINS.get(segment.origin, segment.origin)}; confidence {segment.confidence:.2f}"
    return f"{text}; unknown: {', '.join(segment.unknown)}" if segment.unknown else text


def as_text(explanation: Explanation) -> str:
    segment = explanation.segment
    lines = [segment.source, segment.target, f"({summary(explanation)})", ""]
    if explanation.examples:
        lines.append("Examples used")
        lines += [f"  {e.source} → {e.target}  ({e.id})" for e in explanation.examples]
        lines += ["", f"The rules alone give {explanation.by_rules}"]
    return "\n".join([*lines, outline(explanation.steps)])
