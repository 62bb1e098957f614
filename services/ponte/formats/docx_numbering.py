"""The words in Word's automatic numbers, such as `Artigo %1.º`, which are in no paragraph."""

import re

from ponte.formats.draft import Draft, Markup, Passage
from ponte.formats.xml_tree import Tree, with_attribute

_WORD = re.compile(r"[^\W\d_ºª]{3}")
_NUMBER = re.compile(r"(%\d(?:\.%\d)*)(?:\.?[ºª°])?")
_TRAILER = re.compile(r"[\s.:–—-]{1,9}\Z")


def read_numbering(name: str, tree: Tree, draft: Draft) -> None:
    markup: Markup = []
    done = 0
    for level in tree.root.find("lvlText"):
        label = level.attribute("val")
        if not _WORD.search(label):
            continue
        passage = Passage(layout=_TRAILER)
        for index, piece in enumerate(_NUMBER.split(label)):
            if index % 2:
                passage.object([piece])
            else:
                passage.text(piece)
        if (number := draft.add(passage)) is not None:
            tag = tree.slice(level.start, level.body)
            head, tail = with_attribute(tag, f"{tree.prefix(level)}val", "\0").split("\0")
            markup += [tree.slice(done, level.start), head, number, tail]
            done = level.body
    if markup:
        draft.parts[name] = [*markup, tree.slice(done)]
