"""Put matched examples in place of the rules' translation, and fill their slots from it."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from libtct.adaptation import Match
from libtct.intervals import span

__all__ = ["Fragment", "recombine"]


class Fragment(NamedTuple):
    """Target text for the words `start` up to `end`, or `inserted` by the phrase that they form."""

    text: str
    start: int
    end: int
    inserted: bool = False


# Whether a match's fragments may replace the old ones.
Check = Callable[[Match, list[Fragment], list[Fragment]], bool]


def recombine(
    fragments: list[Fragment], matches: Iterable[Match], check: Check = lambda *_: True
) -> tuple[list[Fragment], list[Match]]:
    """The new fragments, and the matches used. Earlier matches go first, and may nest in slots."""
    chosen: list[Match] = []
    for match in matches:
        if all(_agree(match, other) for other in chosen) and _replace(fragments, match, check):
            chosen.append(match)
    used = []
    for match in sorted(chosen, key=lambda match: match.end - match.start):
        if replaced := _replace(fragments, match, check):
            fragments = replaced
            used.append(match)
    return fragments, used[::-1]


def _agree(one: Match, other: Match) -> bool:
    ours, theirs = span(one.start, one.end), span(other.start, other.end)
    if not ours & theirs:
        return True
    return not ours & ~(theirs & ~other.kept) or not theirs & ~(ours & ~one.kept)


def _replace(fragments: list[Fragment], match: Match, check: Check) -> list[Fragment] | None:
    """None unless the match's words have one unbroken translation to replace."""
    inside = []
    for at, fragment in enumerate(fragments):
        if match.start <= fragment.start and fragment.end <= match.end:
            inside.append(at)
        elif not fragment.inserted and fragment.start < match.end and match.start < fragment.end:
            return None
    if not inside:
        return None
    low, high = inside[0], inside[-1] + 1
    old = fragments[low:high]
    if any(not f.inserted and not match.start <= f.start < match.end for f in old):
        return None
    new = _fill(match, old)
    if not check(match, old, new):
        return None
    while low and _repeats(fragments[low - 1], new[0].text.startswith):
        low -= 1
    while high < len(fragments) and _repeats(fragments[high], new[-1].text.endswith):
        high += 1
    return fragments[:low] + new + fragments[high:]


def _repeats(fragment: Fragment, is_there: Callable[[str], bool]) -> bool:
    return fragment.inserted and is_there(fragment.text)


def _fill(match: Match, old: list[Fragment]) -> list[Fragment]:
    waiting = _fresh_runs(match, old)
    groups: list[list[Fragment]] = []
    for text, start, end in match.parts:
        if text:
            own = (match.start, match.end, True) if start == end else (start, end, False)
            groups.append([Fragment(text, *own)])
            continue
        fitting = [run for run in waiting if any(start <= old[at].start < end for at in run)]
        if fitting:
            run = max(fitting, key=lambda run: sum(len(old[at].text) for at in run))
            waiting.remove(run)
            groups.append([old[at] for at in run])
    unexplained = [text for text, start, end in match.parts if start == end]
    for run in waiting:
        words = [old[at].text for at in run if not old[at].inserted]
        # A free translation may say already what only the new sentence spells out.
        is_said = all(len(word) > 1 and any(word in own for own in unexplained) for word in words)
        if not (words and is_said):
            _insert(groups, old, run)
    return _joined(groups)


def _fresh_runs(match: Match, old: list[Fragment]) -> list[range]:
    """The stretches of the old translation that stand for words which the example lacks."""
    found: list[range] = []
    is_open = False
    for at, fragment in enumerate(old):
        words = span(fragment.start, fragment.end)
        if fragment.inserted and words & match.kept:
            continue
        if not words & ~match.kept:
            is_open = False
        elif is_open and not _parted(match, old[found[-1][-1]], fragment):
            found[-1] = range(found[-1].start, at + 1)
        else:
            found.append(range(at, at + 1))
            is_open = True
    return found


def _parted(match: Match, one: Fragment, other: Fragment) -> bool:
    """Whether the two belong to different slots."""
    return bool(span(min(one.start, other.start), max(one.start, other.start)) & match.kept)


def _insert(groups: list[list[Fragment]], old: list[Fragment], run: range) -> None:
    """Words that replace nothing go beside the neighbour that the rules gave them."""
    start, end = min(old[at].start for at in run), max(old[at].end for at in run)
    if run.stop == len(old) and not any(old[at].text.isalnum() for at in run):
        groups.append([old[at] for at in run])
        return
    best: tuple[tuple[int, int], int, range] | None = None
    for step, at in ((1, run.stop), (-1, run.start - 1)):
        passed = 0
        while 0 <= at < len(old):
            places = _places(groups, old[at])
            if places:
                distance = max(old[at].start - end, start - old[at].end)
                if best is None or (passed, distance) < best[0]:
                    place = places[0] if step > 0 else places[-1] + 1
                    reach = range(run.start, at) if step > 0 else range(at + 1, run.stop)
                    best = (passed, distance), place, run if passed else reach
                break
            passed += not old[at].inserted
            at += step
    if run.start == 0 and (best is None or best[0][0]):
        best = (0, 0), 0, run
    _, place, reach = best or ((0, 0), len(groups), run)
    groups.insert(place, [old[at] for at in reach])


def _places(groups: list[list[Fragment]], neighbour: Fragment) -> list[int]:
    return [
        number
        for number, group in enumerate(groups)
        for fragment in group
        if not (fragment.inserted or neighbour.inserted)
        and fragment.start < neighbour.end
        and neighbour.start < fragment.end
    ]


def _joined(groups: list[list[Fragment]]) -> list[Fragment]:
    """A word that both the example and the rules insert at a seam is written once."""
    joined: list[Fragment] = []
    for group in groups:
        if joined and _repeats(group[0], joined[-1].text.endswith):
            group = group[1:]
        elif joined and _repeats(joined[-1], group[0].text.startswith):
            joined.pop()
        joined += group
    return joined
