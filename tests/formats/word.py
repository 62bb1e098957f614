"""Small Word documents, and what a reader would see in them."""

import io
import zipfile

from lxml import etree

from tests.formats.fakes import zipped

NAMESPACE = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
W = f"{{{NAMESPACE}}}"
_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"


def run(text, properties=""):
    properties = properties and f"<w:rPr>{properties}</w:rPr>"
    return f'<w:r>{properties}<w:t xml:space="preserve">{text}</w:t></w:r>'


def field(code, result):
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{mark}"/></w:r>' for mark in ("begin", "separate", "end")
    )
    return f"{begin}<w:r><w:instrText>{code}</w:instrText></w:r>{separate}{result}{end}"


def paragraph(*content):
    return f"<w:p>{''.join(content)}</w:p>"


def document(body, levels=""):
    return zipped(
        {
            "[Content_Types].xml": "<Types><Override PartName='/word/document.xml' "
            f"ContentType='{_TYPE}.document.main+xml'/><Override PartName='/word/numbering.xml' "
            f"ContentType='{_TYPE}.numbering+xml'/></Types>",
            "word/numbering.xml": f'<w:numbering xmlns:w="{NAMESPACE}">{levels}</w:numbering>',
            "word/document.xml": f'<w:document xmlns:w="{NAMESPACE}"><w:body>{body}</w:body>'
            "</w:document>",
        }
    )


def part(data, name="word/document.xml"):
    return etree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read(name))


def name_of(element):
    return etree.QName(element).localname


def outline(element):
    """Text with each element but runs named around it; bold is shown by asterisks."""
    name = name_of(element)
    if name in ("rPr", "pPr", "sdtPr"):
        return ""
    if name == "t":
        assert name_of(element.getparent()) == "r"
        is_bold = element.getparent().find(f"{W}rPr/{W}b") is not None
        return f"*{element.text}*" if is_bold else element.text
    if name in ("fldChar", "instrText"):
        marks = {"begin": "{", "separate": "|", "end": "}"}
        return marks.get(element.get(f"{W}fldCharType"), element.text)
    inside = "".join(map(outline, element))
    return inside if name in ("document", "body", "r") else f"<{name}>{inside}</>"


def characters(element, path=()):
    """Every character and empty element, with its formatting and all that it is inside."""
    if name_of(element) == "r":
        style = [etree.tostring(each) for each in element.findall(f"{W}rPr/*")]
        for child in element:
            if name_of(child) == "t":
                yield from ((path, style, character) for character in child.text or "")
            elif name_of(child) != "rPr":
                yield path, style, list(characters(child))
        return
    path = (*path, (element.tag, dict(element.attrib), element.text))
    yield path
    for child in element:
        yield from characters(child, path)
