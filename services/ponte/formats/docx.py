"""Word documents. Each paragraph is one passage, however its words are split into runs."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ponte.errors import PonteError
from ponte.formats.archive import hollow, unpack
from ponte.formats.cleaning import raised_ordinal
from ponte.formats.docx_numbering import read_numbering
from ponte.formats.docx_runs import chinese_properties, render, written_properties
from ponte.formats.draft import BLANKS, Draft, Markup, Passage, paired
from ponte.formats.xml_tree import Element, Tree

__all__ = ["read", "render"]

_MAIN = re.compile(r"(?:wordprocessingml|ms-word)\..*\.main\+xml")
_STORY = re.compile(r"wordprocessingml\.(?:header|footer|footnotes|endnotes|comments)\+xml")
_DRAWN = re.compile(r"drawingml\.(?:chart|diagramData)\+xml")
_LAYOUT = re.compile(rf"{BLANKS.pattern}|\t+|[ \u00a0]{{3,}}")
_CHARACTERS = {"noBreakHyphen": "\u2011", "softHyphen": "\u00ad"}
_CONTAINERS = ("hyperlink", "ins", "moveTo", "smartTag", "customXml", "dir", "bdo")
_BREAKS = ("tab", "ptab", "br", "cr", "sym", "footnoteRef", "endnoteRef", "annotationRef")
_NOTE_MARKS = ("footnoteReference", "endnoteReference", "commentReference")
_PICTURES = ("drawing", "pict", "object", "AlternateContent")
# Word makes these again when it next checks the spelling or lays out the pages.
_TRANSIENT = ("proofErr", "lastRenderedPageBreak")
# The fields whose result is prose. Any other, such as a page number or a date, is kept whole.
_PROSE_FIELD = re.compile(r"\s*(?:HYPERLINK|REF|STYLEREF|FORMTEXT|TITLE|SUBJECT|TOC)\b", re.I)


class _Atom(NamedTuple):
    """A child of a paragraph or, with its `run`, one child of a run."""

    element: Element
    run: Element | None = None

    @property
    def field_mark(self) -> str:
        return self.element.attribute("fldCharType") if self.element.name == "fldChar" else ""


def read(source: str | bytes, draft: Draft) -> None:
    if isinstance(source, str):
        raise PonteError("bad_field", "a DOCX file is not text; send it as data, in base64")
    members = unpack(source, "DOCX")
    types = _content_types(members)
    if not any(map(_MAIN.search, types.values())):
        raise PonteError("unsupported_type", "this is not a Word document; save it as DOCX")
    for name, kind in types.items():
        if _MAIN.search(kind) or _STORY.search(kind):
            tree = Tree(members[name])
            before = len(draft.passages)
            markup = _Story(tree, draft).copy(tree.root)
            if len(draft.passages) > before:
                draft.parts[name] = [tree.slice(0, tree.root.start), *markup]
                draft.parts[name].append(tree.slice(tree.root.end))
        elif kind.endswith("wordprocessingml.numbering+xml"):
            read_numbering(name, Tree(members[name]), draft)
    if any(map(_DRAWN.search, types.values())):
        draft.notes.append("the text of charts and SmartArt was not translated")
    draft.archive = hollow(members, draft.parts)


def _content_types(members: dict[str, bytes]) -> dict[str, str]:
    """Each member's declared type, with the body first."""
    if "[Content_Types].xml" not in members:
        return {}
    root = Tree(members["[Content_Types].xml"]).root
    names = {f"/{name.lower()}": name for name in members}
    types = {
        names[part]: entry.attribute("ContentType")
        for entry in root.children("Override")
        if (part := entry.attribute("PartName").lower()) in names
    }
    # Microsoft's own library makes the body's type the default for XML, and names no part.
    if any(_MAIN.search(entry.attribute("ContentType")) for entry in root.children("Default")):
        main = "wordprocessingml.document.main+xml"
        types |= {name: main for name in members if re.fullmatch(r"word/document\d*\.xml", name)}
    return dict(sorted(types.items(), key=lambda item: (not _MAIN.search(item[1]), item[0])))


class _Story:
    """The body, a header, the footnotes: one XML part with paragraphs in it."""

    def __init__(self, tree: Tree, draft: Draft) -> None:
        self.tree = tree
        self.draft = draft
        self.prefix = tree.prefix(tree.root)
        self._paragraphs: dict[int, Markup] = {}
        self._chinese: dict[str, str] = {}

    def copy(self, element: Element) -> Markup:
        """The element's source, with the paragraphs inside it translated."""
        markup: Markup = []
        done = element.start
        for paragraph in element.find("p", namespace=self.tree.root.namespace):
            if paragraph.start not in self._paragraphs:
                self._paragraphs[paragraph.start] = _Paragraph(self, paragraph).markup()
            markup += [self.tree.slice(done, paragraph.start), *self._paragraphs[paragraph.start]]
            done = paragraph.end
        return [*markup, self.tree.slice(done, element.end)]

    def style(self, run: Element) -> str:
        """The run's properties as they are written, by which `both_forms` then knows them."""
        written = written_properties(self.tree, run)
        if written not in self._chinese:
            self._chinese[written] = chinese_properties(self.tree, run, self.draft.target)
        return written

    def both_forms(self, style: str) -> list[str]:
        return [style, self._chinese[style]]


class _Paragraph:
    def __init__(self, story: _Story, element: Element) -> None:
        self._story = story
        self._tree = story.tree
        self._element = element
        self._passage = Passage(layout=_LAYOUT, keeps_line_ends=True)
        # The commonest style counts as no markup, and is given to the words that Chinese adds.
        lengths: Counter[str] = Counter()
        for run in element.find("r"):
            lengths[story.style(run)] += sum(len(each.text()) for each in run.children("t"))
        self._styles = {style: at for at, (style, _) in enumerate(lengths.most_common())}

    def markup(self) -> Markup:
        element, story = self._element, self._story
        self._fill(element)
        styles = [story.both_forms(style) for style in self._styles]
        number = story.draft.add(self._passage, [story.prefix, styles])
        if number is None:
            return story.copy(element)
        properties = element.child("pPr")
        head = self._tree.slice(element.start, properties.end if properties else element.body)
        return [head, number, self._tree.slice(element.tail, element.end)]

    def _fill(self, parent: Element) -> None:
        atoms = list(self._atoms(parent))
        marks = [atom.field_mark for atom in atoms]
        ends = paired(
            [("", mark == "begin") if mark in ("begin", "end") else None for mark in marks]
        )
        closers: set[int] = set()
        index = 0
        while index < len(atoms):
            if index in closers:
                self._passage.close()
            elif index in ends:
                end = ends[index]
                index += self._field(atoms[index : end + 1])
                closers.add(end)
            else:
                self._add(atoms[index])
            index += 1

    def _atoms(self, parent: Element) -> Iterator[_Atom]:
        properties = parent.child("pPr")
        for child in parent.children():
            if properties and child.start <= properties.start:
                continue
            if child.name == "r" and child.namespace == parent.namespace:
                parts = (each for each in child.children() if each.name not in ("rPr", *_TRANSIENT))
                yield from (_Atom(part, child) for part in parts)
            elif child.name not in _TRANSIENT and not child.name.endswith("Pr"):
                yield _Atom(child)

    def _field(self, atoms: list[_Atom]) -> int:
        """Start a field, and say how many more of its atoms that has dealt with."""
        marks = [atom.field_mark for atom in atoms[1:]]
        head = next((at + 2 for at, mark in enumerate(marks) if mark), len(atoms))
        code = "".join(a.element.text() for a in atoms[:head] if a.element.name == "instrText")
        if atoms[head - 1].field_mark == "separate" and _PROSE_FIELD.match(code):
            opening = [piece for atom in atoms[:head] for piece in self._whole(atom)]
            self._passage.open(opening, self._whole(atoms[-1]), unique=True)
            return head - 1
        markup = [piece for atom in atoms for piece in self._whole(atom)]
        if "separate" in marks and "CHECKBOX" not in code:
            self._passage.object(markup)
        elif re.match(r"\s*(?:XE|TC|TA)\b", code):  # the unseen entries of an index
            self._passage.anchor(markup, follows=True)
        else:
            self._passage.divider(markup)
        return len(atoms) - 1

    def _add(self, atom: _Atom) -> None:
        element, passage = atom.element, self._passage
        name = element.name
        if atom.run and (name == "t" or name in _CHARACTERS):
            self._text(atom, atom.run)
        elif name in _CONTAINERS or (
            name == "fldSimple" and _PROSE_FIELD.match(element.attribute("instr"))
        ):
            self._span(element, element)
        elif name == "sdt" and (content := element.child("sdtContent")):
            self._span(element, content)
        elif name in _BREAKS or name in ("fldChar", "instrText"):
            passage.divider(self._whole(atom))
        elif name in _PICTURES and not _floats(self._tree, element):
            passage.picture(self._whole(atom))
        elif name in ("fldSimple", "oMath", "oMathPara", "ruby", "pgNum"):
            passage.object(self._whole(atom))
        else:
            passage.anchor(self._whole(atom), follows=name in _NOTE_MARKS)

    def _text(self, atom: _Atom, run: Element) -> None:
        text = _CHARACTERS.get(atom.element.name) or atom.element.text()
        style = self._story.style(run)
        if "superscript" in style:
            if sign := raised_ordinal(self._passage.ending(3), text):
                self._passage.text(sign)
                return
            if text.strip() and not re.search(r"[^\W\d_]{3}", text):
                self._passage.anchor(self._whole(atom), follows=True)
                return
        if number := self._styles.setdefault(style, len(self._styles)):
            self._passage.open_style(str(number), "")
        self._passage.text(text)
        if number:
            self._passage.close()

    def _span(self, element: Element, content: Element) -> None:
        if content.tail == content.end:
            self._passage.anchor([self._tree.source(element)])
            return
        settings = [each.end for each in content.children() if each.name.endswith("Pr")]
        opening = self._tree.slice(element.start, max([content.body, *settings[:1]]))
        self._passage.open([opening], [self._tree.slice(content.tail, element.end)], unique=True)
        self._fill(content)
        self._passage.close()

    def _whole(self, atom: _Atom) -> Markup:
        """The atom as it was, in a run of its own if it was in one."""
        markup = self._story.copy(atom.element)
        if atom.run is None:
            return markup
        opening, closing = self._tree.tags(atom.run)
        return [opening + self._story.style(atom.run), *markup, closing]


def _floats(tree: Tree, picture: Element) -> bool:
    """Whether it is placed on the page, like a text box, rather than in the line."""
    head = tree.data[picture.start : min(picture.end, picture.start + 2000)]
    return b":anchor" in head or b"position:absolute" in head
