import pytest

from ponte.errors import PonteError
from ponte.formats.archive import MAX_UNPACKED_BYTES
from ponte.formats.decoding import OFFICE_BINARY
from tests.formats import word
from tests.formats.fakes import run, translated, zipped

DOCX = word.document(word.paragraph(word.run("Aviso")))
XLIFF = (
    '<xliff version="2.0"><file><unit><segment><source>{}</source></segment></unit></file></xliff>'
)
CASES = {
    "PDF": (b"%PDF-1.7", "text", "unsupported_type"),
    "binary": (bytes(range(256)) * 9, "markdown", "unsupported_type"),
    "DOCX as text": (DOCX, "html", "unsupported_type"),
    "cut UTF-8": ("informação é".encode() * 3 + b"\xc3", "text", "bad_encoding"),
    "cut DOCX": (DOCX[:-40], "docx", "corrupt"),
    "empty DOCX": (b"", "docx", "corrupt"),
    "damaged body": (word.document("<w:p>"), "docx", "corrupt"),
    "another zip": (zipped({"content.xml": "<a/>"}), "docx", "unsupported_type"),
    "old Word": (OFFICE_BINARY, "docx", "unsupported_type"),
    "password": (OFFICE_BINARY + "EncryptedPackage".encode("utf-16-le"), "docx", "encrypted"),
    "DOCX given as text": ("Aviso", "docx", "bad_field"),
    "other XML": ("<tmx version='1.4'/>", "xliff", "unsupported_type"),
    "cut XLIFF": (XLIFF[:-9], "xliff", "corrupt"),
    "deep HTML": ("<div>" * 5000, "html", "too_deep"),
    "deep quotation": (">" * 5000 + "a", "markdown", "too_deep"),
    "deep list": ("- " * 5000 + "a", "markdown", "too_deep"),
    "deep emphasis": ("*a " * 500 + "b* " * 500, "markdown", "too_deep"),
    "deep XLIFF": (XLIFF.format("<pc>" * 5000), "xliff", "too_deep"),
    "entity": ('<!DOCTYPE xliff [<!ENTITY a "b">]>' + XLIFF.format("&a;"), "xliff", "xml_entity"),
}


@pytest.mark.parametrize("case", CASES)
def test_a_bad_document_is_refused_with_its_cause(case):
    source, format, code = CASES[case]
    with pytest.raises(PonteError) as refusal:
        run(source, format)
    assert refusal.value.code == code


def test_an_archive_is_refused_by_its_unpacked_size():
    with pytest.raises(PonteError, match="unpacked"):
        run(zipped({"word/document.xml": bytes(MAX_UNPACKED_BYTES + 1)}), "docx")


def test_an_external_definition_is_never_read(tmp_path):
    definitions = tmp_path / "own.dtd"
    definitions.write_text('<!ENTITY a "Aviso">')
    head = f'<!DOCTYPE xliff SYSTEM "{definitions.as_uri()}">'
    assert "通知" in translated(head + XLIFF.format("Aviso"), "xliff")
    with pytest.raises(PonteError, match="entity 'a'"):
        run(head + XLIFF.format("&a;"), "xliff")


@pytest.mark.parametrize(
    ("format", "source"),
    [
        ("html", "<b>" * 199 + "Aviso" + "</b>" * 199),
        ("html", "<div>" * 199 + "Aviso"),
        ("html", "<p><font>Aviso" * 999),
        ("markdown", "> " * 198 + "Aviso"),
        ("xliff", XLIFF.format("<pc>" * 194 + "Aviso" + "</pc>" * 194)),
        ("docx", word.document("<w:p><w:r>" * 98 + "<w:t>Aviso</w:t>" + "</w:r></w:p>" * 98)),
    ],
    ids=lambda value: value if len(value) < 9 else "",
)
def test_nesting_up_to_the_limit_is_translated(format, source):
    assert run(source, format).segments[0].target == "通知"
