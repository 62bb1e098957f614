"""A parse as the source side of an example."""

from functools import lru_cache

from libcsg.tree import Branch, Tree
from libtct import Node
from libtct.intervals import Interval, first, positions, span
from libtct.sentence import CONTENT, FIGURE, FUNCTION, MARK, NAME, NEGATION, SILENT, Sentence
from ptzh.chinese.script import script_of
from ptzh.examples.cues import CUES
from ptzh.lexicon.readings import LOWER
from ptzh.pair import Analysis, load_pair
from ptzh.portuguese.figures import read_figure, read_ordinal
from ptzh.portuguese.tokens import tokenise

__all__ = [
    "GLOSSARY",
    "content_key",
    "describe",
    "learned_words",
    "nodes_of",
    "sentence_of",
    "simplified_by_user",
    "words_of",
]

# The `place` of a word that a user's term translates, and how a learned pattern's begins.
GLOSSARY = "glossary"
_LEARNED = "pattern-"
_CACHED = 50_000
_SENSES = (1 << 62) - 1


def words_of(text: str, spans: list[tuple[int, int]]) -> list[str]:
    """The words as written, except that a contraction is its two halves."""
    words = [text[start:end] for start, end in spans]
    for at in range(1, len(spans)):
        if spans[at] == spans[at - 1]:
            words[at - 1 : at + 1] = _halves(words[at])
    return words


@lru_cache(maxsize=1000)
def _halves(word: str) -> tuple[str, str]:
    tokens = tokenise(word)
    return tokens[0].word, tokens[-1].word


def nodes_of(analysis: Analysis, words: list[str]) -> list[Node]:
    """The tree with a leaf for each word, no chains of only children, and one root."""
    nodes: list[Node] = []
    numbers: list[int] = []
    for branch in analysis.tree.branches:
        children = tuple([numbers[child] for child in branch.children])
        if len(children) == 1:
            numbers.append(children[0])
            continue
        if branch.target is not None:
            snode = nodes[children[branch.target.head]].snode
        else:
            snode = 1 << branch.start
            if branch.end > branch.start + 1:
                inner = _inner_words(branch, words)
                children = tuple(range(len(nodes), len(nodes) + len(inner)))
                nodes += inner
        numbers.append(len(nodes))
        stree = span(branch.start, branch.end)
        nodes.append(Node(_category(branch), snode, stree, 0, False, children))
    roots = tuple([numbers[root] for root in analysis.tree.roots])
    if len(roots) != 1:
        nodes.append(Node("TEXT", 0, span(0, len(words)), 0, False, roots))
    return nodes


def _category(branch: Branch) -> str:
    """A word that a rule or a pattern names has no category of its own."""
    return branch.symbol if branch.symbol[:1].isalpha() else "word"


def _inner_words(branch: Branch, words: list[str]) -> list[Node]:
    whole = branch.symbol if branch.symbol in CUES["figure"] else "word"
    return [Node(whole, 1 << at, 1 << at) for at in range(branch.start, branch.end)]


def describe(words: list[str], nodes: list[Node]) -> Sentence:
    categories = ["word"] * len(words)
    for node in nodes:
        if not node.children and node.stree:
            categories[first(node.stree)] = node.category
    described = list(map(_word, words, categories))
    keys, kinds = [word[0] for word in described], [word[1] for word in described]
    # The `dia` of a date says nothing that its figures do not.
    for node in nodes:
        for at in positions(node.stree) if node.category in CUES["date"] else ():
            kinds[at] = FUNCTION if kinds[at] == CONTENT else kinds[at]
    return Sentence(keys, kinds, [word[2] for word in described], nodes)


def sentence_of(analysis: Analysis) -> Sentence:
    words = words_of(analysis.text, analysis.spans)
    sentence = describe(words, nodes_of(analysis, words))
    for branch in analysis.tree.branches:
        own = span(branch.start, branch.end)
        if own & (own - 1) and (branch.target is None or branch.symbol in CUES["indivisible"]):
            sentence.atoms.append(own)
        if branch.target is None and branch.word.place == GLOSSARY:
            sentence.terms.append((own, max(branch.word.parts, key=len)))
    return sentence


def learned_words(tree: Tree) -> Interval:
    """The words that a user's learned patterns translate."""
    words = 0
    for branch in tree.branches:
        if (branch.target or branch.word).place.startswith(_LEARNED):
            words |= span(branch.start, branch.end)
    return words


def simplified_by_user(tree: Tree) -> set[str]:
    """The texts of terms and patterns that came in Simplified, and so need no conversion."""
    texts = []
    for branch in tree.branches:
        place = (branch.target or branch.word).place
        if place == GLOSSARY or place.startswith(_LEARNED):
            target = branch.target
            texts += [item.text for item in target.parts[0]] if target else branch.word.parts
    return {text for text in texts if script_of(text) == "zh-Hans"}


@lru_cache(maxsize=_CACHED)
def content_key(word: str) -> str:
    """The key of a word that has meaning in any context and is no figure; else empty."""
    key, kind, _ = _word(word.lower(), "word")
    return key if kind == CONTENT and len(tokenise(word)) == 1 else ""


@lru_cache(maxsize=_CACHED)
def _word(text: str, category: str) -> tuple[str, int, int]:
    """The key, the kind and the senses."""
    pair = load_pair()
    tokens = [] if text.isalpha() else tokenise(text)
    word = tokens[0].word if len(tokens) == 1 else text.lower()
    if word in CUES["one"]:
        return min(CUES["one"]), FIGURE, 0
    if category in CUES["figure"] or any(map(str.isdigit, word)):
        return (text if category == "code" else word), FIGURE, 0
    if not any(map(str.isalpha, word)):
        return word, (FIGURE if word in "%‰€$£¥" else MARK), 0
    form = pair.lexicon.form(word)
    if word in CUES["negation"]:
        return form.key, NEGATION, 0
    if word in CUES["article"] and category not in CUES["no-article"]:
        return word, SILENT, 0
    # The parser may take `Segundo` for a preposition where it is a party's number.
    if (text[0].isupper() or category not in CUES["function"]) and _is_numeral(word):
        return word, FIGURE, 0
    common = [reading for reading in form.readings if reading.case == LOWER]
    if category == "name" or (category == "word" and not common and text[0].isupper()):
        return form.key, NAME, 0
    names = [pair.grammar.names[reading.word.symbol] for reading in common]
    if category in CUES["function"] or (category == "word" and CUES["function"] & set(names)):
        # Matching may pass over a function word, so one that says who or whose must count in full.
        is_personal = category in CUES["personal"] and word not in CUES["reflexive"]
        return form.key, (CONTENT if is_personal else FUNCTION), 0
    # Chinese marks neither gender nor number, but tense does change it.
    for kind in ("part", "n", "adj"):
        for reading in common:
            if reading.kind == kind and (kind != "part" or category != "n"):
                senses = pair.grammar.features.feature("sem").read(reading.word.features)
                lemma = pair.lexicon.form(reading.word.lemma).key
                return (lemma + "+" if kind == "part" else lemma), CONTENT, senses >> 1 & _SENSES
    return form.key, CONTENT, 0


def _is_numeral(word: str) -> bool:
    tokens = tokenise(word)
    return len(tokens) == 1 and bool(read_figure(tokens, 0) or read_ordinal(tokens, 0))
