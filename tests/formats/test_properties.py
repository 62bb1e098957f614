"""Generated documents, under an identity translation and under one that scrambles everything."""

import re
from collections import Counter
from itertools import count

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from lxml import etree
from markdown_it import MarkdownIt

from tests.formats import word
from tests.formats.fakes import identity, run, scrambled, translated

seeded = settings(
    max_examples=60, derandomize=True, deadline=None, database=None, phases=[Phase.generate]
)

words = st.sampled_from(
    "O prazo termina hoje. Leia informação, n.º 5.º art. 1.500,00 «aviso» (nota) Nome: %1$s "
    "{total} https://example.org/a_b?c=1 😆 中華廣場 已收到。 Sim! 3 - ______".split()
)
phrases = st.lists(words, min_size=1, max_size=4).map(" ".join)


def inline(leaves, wrappers):
    """A line of phrases, leaves and nested wrappers. Each `ID` in it still needs a number."""
    nested = st.recursive(
        phrases | phrases | st.sampled_from(leaves),
        lambda inner: st.builds(
            str.format,
            st.sampled_from(wrappers),
            st.lists(inner, min_size=1, max_size=3).map(" ".join),
        ),
        max_leaves=5,
    )
    return st.lists(nested, min_size=1, max_size=4).map(" ".join)


def blocks(lines, frames, separator):
    block = st.builds(str.format, st.sampled_from(frames), lines, lines)
    return st.lists(block, min_size=1, max_size=3).map(separator.join).map(numbered)


def numbered(text):
    numbers = count(1)
    return re.sub("ID", lambda _: str(next(numbers)), text)


def visible(texts):
    return re.sub(r"[\s\ufffc]", "", "".join(texts))


def assert_shown(result, text):
    for segment in result.segments:
        assert all(visible(piece) in visible(text) for piece in segment.target.split("\ufffc"))


plain = blocks(
    phrases,
    ["{}.\n{}", "  - {}\r\n  - {}\r\n", "{}\t{}", "| {} | {} |", "{}     Data: {}", "{}\f{}\n"],
    "\n\n",
).filter(lambda text: not re.search(r"[^\n]\n[^\n ]", text.replace(".\n", "")))
markdown = blocks(
    inline(
        ["`a*b`", "![aviso](i.png)", "<https://example.org>", "<br>", "hoje[^ID]", "[ref]"],
        ["**{}**", "*{}*", "_{}_", "~~{}~~", "[{}](/ID)", '[{}](/ID "Leia")', "<u>{}</u>"],
    ),
    [
        *(
            "# {}\n\n{}",
            "- {}\n  - {}",
            "1. {}\n\n   {}",
            "> {}  \n> {}",
            "Aviso {}\n===\n\n```\n{}\n```",
        ),
        *("| {} | x |\n|---|--:|\n| `a\\|b` | {} |", "- [x] {}\\\n  {}"),
    ],
    "\n\n",
).map(lambda text: text + "\n\n[ref]: /r\n")
html = blocks(
    inline(
        [
            "<code>a</code>",
            '<img src="ID" alt="aviso"/>',
            "<br/>",
            "hoje<!-- ID -->",
            "hoje<sup>ID</sup>",
            "&amp;",
            "&lt;",
        ],
        [
            *("<b>{}</b>", '<i title="Leia">{}</i>', '<a href="ID">{}</a>'),
            *('<span id="ID">{}</span>', '<span translate="no">{}</span>', "<u></u>{}"),
        ],
    ),
    ["<p>{}</p>\r\n<h1>{}</h1>", "<ul><li>{}<ul><li>{}</li></ul></li></ul>", "{}<b><p>{}</p></b>"],
    "\n",
)
xliff_content = inline(
    [
        '<ph id="ID"/>',
        "&amp;",
        '<ph id="ID" canReorder="firstNo"/>',
        '<sc id="ID" isolated="yes"/>hoje',
    ],
    [
        *('<pc id="ID">{}</pc>', '<mrk id="ID" translate="no">{}</mrk>', "&lt;b&gt;{}&lt;/b&gt;"),
        '<sc id="x"/>{}<ec startRef="x"/>',
    ],
)
xliff = blocks(
    xliff_content,
    ["<unit><segment><source>{}</source></segment><segment><source>{}</source></segment></unit>"],
    "\n",
).map('<xliff version="2.0" srcLang="pt" trgLang="zh-MO"><file>{}</file></xliff>'.format)
docx = blocks(
    inline(
        [
            *("<w:r><w:tab/></w:r>", 'hoje<w:r><w:footnoteReference w:id="ID"/></w:r>'),
            *('<w:bookmarkStart w:id="ID"/>hoje', "<w:r><w:drawing/></w:r>"),
            *(word.run("pra", "<w:b/>") + word.run("zo", "<w:i/>"), word.field("PAGE", "1")),
            "<w:r><w:pict><w:txbxContent><w:p>Leia hoje.</w:p></w:txbxContent></w:pict></w:r>",
        ],
        [
            *('<w:hyperlink w:anchor="ID">{}</w:hyperlink>', word.field("HYPERLINK ID", "{}")),
            '<w:sdt><w:sdtPr><w:id w:val="ID"/></w:sdtPr><w:sdtContent>{}</w:sdtContent></w:sdt>',
        ],
    ),
    ["<w:p><w:pPr/>{}</w:p><w:tbl><w:tr><w:tc><w:p>{}</w:p></w:tc></w:tr></w:tbl>"],
    "",
).map(
    lambda body: word.document(
        re.sub(r"(?<=>)[^<]+(?=<(?!/w:t>|/w:instr))", lambda text: word.run(text[0]), body)
    )
)


@pytest.mark.parametrize(
    ("format", "documents"), [("text", plain), ("markdown", markdown), ("html", html)]
)
@seeded
@given(data=st.data())
def test_identity_changes_no_character(format, documents, data):
    source = data.draw(documents)
    assert translated(source, format, identity) == source


@seeded
@given(st.text())
def test_identity_keeps_every_line_of_any_text(source):
    result = translated(source, "text", identity, lines=True)
    assert re.findall(r"\r\n|\r|\n", result) == re.findall(r"\r\n|\r|\n", source)


@seeded
@given(xliff)
def test_identity_makes_each_target_its_source(source):
    result = translated(source, "xliff", identity)
    assert re.findall("<target>(.*?)</target>", result) == re.findall("<source>(.*?)</s", source)
    assert re.sub(r'<target>.*?</target>| (subS|s)tate="[^"]*"', "", result) == source


@seeded
@given(docx)
def test_identity_keeps_each_character_of_a_word_document_in_its_style(source):
    def view(data):
        # The Chinese in a translated paragraph is given its font.
        root = word.part(data)
        etree.strip_elements(root, f"{word.W}rFonts", f"{word.W}lang")
        return list(word.characters(root))

    assert view(translated(source, "docx", identity)) == view(source)


def census(root, repeatable):
    return Counter(
        (each.tag, each.get("href"), each.get("src"), each.get("id"))
        for each in root.iter()
        if each.tag not in repeatable
    )


@seeded
@given(html)
def test_scrambled_html_keeps_its_structure(source):
    result = run(source, "html", scrambled)
    before, after = (etree.fromstring(f"<x>{text}</x>") for text in (source, result.text))
    assert census(after, {"b", "i", "u"}) == census(before, {"b", "i", "u"})
    attributes = after.xpath("//@alt | //@title")
    assert_shown(result, after.xpath("//text()[not(parent::sup)]") + attributes)


@seeded
@given(markdown)
def test_scrambled_markdown_keeps_its_structure(source):
    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    source = re.sub(r"\[\^\d+\]", "", source)  # this parser has no footnotes
    result = run(source, "markdown", scrambled)
    before, after = (
        etree.fromstring(f"<x>{parser.render(text)}</x>", etree.HTMLParser())
        for text in (source, result.text)
    )
    emphasis = {"em", "strong", "s", "del", "u"}
    assert census(after, emphasis) == census(before, emphasis)
    assert_shown(result, [*after.itertext(), *after.xpath("//@alt | //@title")])


@seeded
@given(xliff)
def test_scrambled_xliff_has_each_code_once(source):
    for segment in etree.fromstring(translated(source, "xliff", scrambled)).iter("segment"):
        before, after = segment
        assert census(after, {"target"}) == census(before, {"source"})


@seeded
@given(docx)
def test_scrambled_docx_has_each_element_once(source):
    before, after = word.part(source), word.part(translated(source, "docx", scrambled))
    repeatable = {word.W + name for name in ("r", "t", "rPr", "b", "i", "rFonts", "lang")}
    assert census(after, repeatable) == census(before, repeatable)
    assert not after.xpath("//w:r/w:r | //w:r/text()", namespaces={"w": word.NAMESPACE})
    marks = re.sub("[^{|}]", "", word.outline(after).replace("{total}", ""))
    assert marks.count("{") == marks.count("}")
