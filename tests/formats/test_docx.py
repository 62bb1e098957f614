import io
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest

from tests.formats.fakes import constant, sentences, translated
from tests.formats.word import W, document, field, name_of, outline, paragraph, part, run

SAMPLE = Path(__file__).parents[2] / "samples" / "contrato.docx"
BOLD = "<w:b/>"
RAISED = '<w:vertAlign w:val="superscript"/>'
NOTE = '<w:r><w:footnoteReference w:id="1"/></w:r>'
BOX = f"<w:r><w:pict><w:txbxContent>{paragraph(run('Nota'))}</w:txbxContent></w:pict></w:r>"


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (
            [
                run("Ele com"),
                "<w:proofErr/>",
                run("prou "),
                run("um livro", BOLD),
                run(" ao José."),
            ],
            "他向若澤買了*一本書*。",
        ),
        (
            [run("O prazo termina "), f"<w:hyperlink>{run('hoje')}</w:hyperlink>", run(".")],
            "期限<hyperlink>今日</>屆滿。",
        ),
        (
            [run("O prazo termina "), field("HYPERLINK aviso", run("hoje")), run(".")],
            "期限{HYPERLINK aviso|今日}屆滿。",
        ),
        ([run("Página "), field("DATE", run("hoje"))], "頁{DATE|hoje}"),
        ([run("O prazo termina"), NOTE, run(" hoje.")], "期限今日屆滿<footnoteReference></>。"),
        ([run("Nome"), "<w:r><w:tab/><w:t>Data</w:t><w:br/></w:r>"], "姓名<tab></>日期<br></>"),
        ([BOX, run("Aviso")], "<pict><txbxContent><p>註</></></>通知"),
        ([BOX], "<pict><txbxContent><p>註</></></>"),
        (
            [f"<w:ins>{run('Aviso')}</w:ins><w:del><w:r><w:delText>Nota</w:delText></w:r></w:del>"],
            "<ins>通知</><del><delText></></>",
        ),
        (
            [f"<w:sdt><w:sdtPr/><w:sdtContent>{run('Aviso')}</w:sdtContent></w:sdt>"],
            "<sdt><sdtContent>通知</></>",
        ),
    ],
)
def test_only_the_language_changes(content, expected):
    assert outline(part(translated(document(paragraph(*content)), "docx"))) == f"<p>{expected}</>"


def test_a_table_of_contents_keeps_its_field_across_paragraphs():
    opening, closing = field("TOC", "\n").split("\n")
    body = paragraph(opening, run("Aviso")) + paragraph(run("Nota"), closing)
    assert outline(part(translated(document(body), "docx"))) == "<p>{TOC|通知</><p>註}</>"


def test_the_words_of_automatic_numbers_are_translated():
    labels = ["Nota %1.º -", "Página %1.%2", "%1.º", "(%2)"]
    source = document("", "".join(f'<w:lvlText w:val="{label}"/>' for label in labels))
    levels = part(translated(source, "docx"), "word/numbering.xml")
    assert [each.get(f"{W}val") for each in levels] == ["註%1 -", "頁%1.%2", "%1.º", "(%2)"]


def test_words_own_ways_of_writing_reach_the_grammar_as_plain_text():
    hyphens = "<w:r><w:t>Decreto</w:t><w:noBreakHyphen/><w:t>L</w:t><w:softHyphen/></w:r>"
    body = paragraph(hyphens, run("ei n."), run("o", RAISED), run(" 5"), run("2", RAISED))
    assert sentences(document(body), "docx") == ["Decreto-Lei n.º 5"]


@pytest.mark.parametrize(
    ("fonts", "target", "font", "language"),
    [
        ('w:eastAsia="Arial" w:eastAsiaTheme="minorHAnsi"', "zh-Hant", "PMingLiU", "zh-MO"),
        ("", "zh-Hans", "SimSun", "zh-CN"),
        ('w:eastAsia="標楷體"', "zh-Hant", "標楷體", "zh-MO"),
    ],
)
def test_chinese_runs_get_a_font_and_a_language_in_the_schemas_order(fonts, target, font, language):
    style = f'<w:rStyle w:val="a"/><w:rFonts w:ascii="Arial" {fonts}/><w:b/><w:specVanish/>'
    result = translated(document(paragraph(run("Aviso", style))), "docx", target=target)
    properties = part(result).find(f".//{W}rPr")
    assert list(map(name_of, properties)) == ["rStyle", "rFonts", "b", "lang", "specVanish"]
    assert dict(properties[1].attrib) == {f"{W}ascii": "Arial", f"{W}eastAsia": font}
    assert properties[3].get(f"{W}eastAsia") == language


def test_a_namespace_declared_on_a_run_stays_declared():
    styled = run("Aviso", "<x:glow/>").replace("<w:r>", '<w:r xmlns:x="urn:x">')
    assert part(translated(document(paragraph(styled)), "docx")).find(".//{urn:x}glow") is not None


def test_a_translation_stays_text():
    result = translated(document(paragraph(run("Aviso"))), "docx", constant("</w:t>&\x01"))
    assert outline(part(result)) == "<p></w:t>&</>"


def test_every_story_is_translated_and_every_other_member_is_copied():
    result = translated(SAMPLE.read_bytes(), "docx", constant("譯文"))
    before, after = zipfile.ZipFile(SAMPLE), zipfile.ZipFile(io.BytesIO(result))
    assert after.namelist() == before.namelist()
    changed = [name for name in after.namelist() if after.read(name) != before.read(name)]
    stories = ("document", "footer1", "footnotes", "header1")
    assert sorted(changed) == [f"word/{name}.xml" for name in stories]
    for name in changed:
        texts = [each.text for each in part(result, name).iter(f"{W}t")]
        assert not any(letter.isascii() and letter.isalpha() for letter in "".join(texts))


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice Writer")
def test_libreoffice_opens_the_result(tmp_path):
    (tmp_path / "result.docx").write_bytes(translated(SAMPLE.read_bytes(), "docx"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "txt:Text (encoded):UTF8"]
    subprocess.run([*command, "result.docx"], cwd=tmp_path, check=True, capture_output=True)
    assert (tmp_path / "result.txt").read_text("utf-8-sig").startswith("合同arrendamento\n")
