import unicodedata

import pytest

from ponte.formats.cutting import MAX_SENTENCE_CHARACTERS
from tests.formats.fakes import constant, sentences, translated

CLEAN = "A informação do ofício n.º 5 é pública."
SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "unmarked UTF-16": CLEAN.encode("utf-16-be"),
    "Windows-1252": CLEAN.encode("cp1252"),
    "Mac Roman": CLEAN.encode("mac_roman"),
    "decomposed": unicodedata.normalize("NFD", CLEAN).encode(),
    "soft hyphen": CLEAN.replace("info", "in\u00adfo").encode(),
    "no-break spaces": CLEAN.replace(" ", "\u00a0").encode(),
    "wrapped": CLEAN.replace("do ", "do\r\n").encode(),
}


@pytest.mark.parametrize("format", ["text", "markdown", "html"])
@pytest.mark.parametrize("form", SAVED)
def test_text_as_people_save_it_reads_as_clean_text(form, format):
    assert sentences(SAVED[form], format) == [CLEAN]


def test_ligatures_and_words_broken_at_a_line_end_are_mended():
    source = "O \ufb01m do prazo indicado no aviso é na segunda-\n-feira."
    assert sentences(source, "text") == ["O fim do prazo indicado no aviso é na segunda-feira."]


def test_layout_survives():
    source = "Aviso\r\n\r\n  - Nome:\t________\r\n  - Data:     hoje\r\n\f"
    assert (
        translated(source, "text")
        == "通知\r\n\r\n  - 姓名：\t________\r\n  - 日期：     今日\r\n\f"
    )


def test_short_lines_are_not_taken_for_wraps():
    lines = ["Exmo. Senhor Director", "Avenida da Praia Grande", "Assunto: licença", "Macau"]
    assert sentences("\n".join(lines), "text") == lines


def test_lines_gives_one_line_for_each_even_if_a_translation_has_two():
    source = "O prazo do contrato assinado de\nmanhã termina.\n\nSim."
    assert translated(source, "text", constant("甲\n乙"), lines=True) == "甲 乙\n甲 乙\n\n甲 乙"


def test_the_chinese_of_a_bilingual_form_is_left_alone():
    source = "姓名 Nome\n請填寫Macau Pass號碼。\nData 日期"
    assert translated(source, "text") == "姓名 姓名\n請填寫Macau Pass號碼。\n日期 日期"


@pytest.mark.parametrize(
    ("line", "portuguese"),
    [
        ("2026年1月1日 Windows 10 版本", []),
        ("1. 申請人須提交PDF文件", []),
        ("(姓名) Nome", ["Nome"]),
        ("Data (日期)", ["Data"]),
        ("金額：1,500.00", []),
        ("地址：Avenida da Praia Grande", ["Avenida da Praia Grande"]),
        ("Data de entrega 2026年1月1日", ["Data de entrega"]),
        ("中華廣場 está fechado.", ["中華廣場 está fechado."]),
        ("O Edifício 中華廣場 está fechado.", ["O Edifício 中華廣場 está fechado."]),
    ],
)
def test_chinese_reaches_the_grammar_only_inside_a_portuguese_sentence(line, portuguese):
    assert sentences(line, "text") == portuguese


def test_an_endless_sentence_is_cut_without_losing_a_word():
    found = sentences("livros, " * 1000, "text")
    assert max(map(len, found)) <= MAX_SENTENCE_CHARACTERS
    assert " ".join(found) == ("livros, " * 1000).strip()
