import pytest

from tests.formats.fakes import constant, sentences, translated


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("Ele comprou **um livro** ao [José](/j).", "他向[若澤](/j)買了**一本書**。"),
        ("## Aviso ## \r\n\r\nNota\r\n---\r\n", "## 通知 ## \r\n\r\n註\r\n---\r\n"),
        ("> - O prazo\n>   termina hoje.\n>   Leia.\n", "> - 期限今日屆滿。\n>   閱讀。\n"),
        ("Aviso  \nNota\\\nData", "通知  \n註\\\n日期"),
        ("**Nome**: José\n**Data**: hoje", "**姓名**：若澤\n**日期**：今日"),
        ("Nome | Data\n--|--\n`a\\|b` aviso | hoje", "姓名 | 日期\n--|--\n`a\\|b`通知 | 今日"),
        ('![Aviso](aviso.png "Nota")', '![通知](aviso.png "註")'),
        ("Leia [aviso].\n\n[aviso]: /a", "閱讀[通知][aviso]。\n\n[aviso]: /a"),
        ("![Aviso][]\n\n[aviso]: /a", "![通知][Aviso]\n\n[aviso]: /a"),
        ("Aviso[^a].\n\n[^a]: Nota\n[^b]: Data", "通知[^a]。\n\n[^a]: 註\n[^b]: 日期"),
        ("- [x] Aviso\n\n> [!NOTE]\n> Nota", "- [x] 通知\n\n> [!NOTE]\n> 註"),
        ("---\ntitle: aviso\n---\n# Aviso {#aviso}", "---\ntitle: aviso\n---\n# 通知 {#aviso}"),
        ("<p align=center>\n<b>Aviso</b></p>", "<p align=center>\n<b>通知</b></p>"),
        ("O prazo termina <u>hoje</u>.", "期限<u>今日</u>屆滿。"),
        ("Leia <kbd>*a*</kbd> e $a_b$ e <a@b.mo>", "閱讀<kbd>*a*</kbd>和$a_b$和<a@b.mo>"),
        ("```\naviso\n```\n\n    aviso\n", "```\naviso\n```\n\n    aviso\n"),
        ("Leia \\*aviso\\*", "閱讀\\*通知\\*"),
    ],
)
def test_only_the_language_changes(source, expected):
    assert translated(source, "markdown") == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("**Nota:** leia", "**註**：閱讀"),
        ("Leia **«aviso»** hoje", "閱讀「**通知**」今日"),
        ("O prazo termina _hoje_.", "期限*今日*屆滿。"),
        ("Leia **`a`** hoje", "閱讀<strong>`a`</strong>今日"),
    ],
)
def test_emphasis_still_works_with_no_space_around_it(source, expected):
    assert translated(source, "markdown") == expected


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("Aviso", "1. 甲", "1\\. 甲"),
        ("Aviso\n===", "- 甲", "\\- 甲\n==="),
        ("# Aviso", "1. 甲", "# 1. 甲"),
        ("Aviso", "[甲](x)<b>", "\\[甲\\](x)\\<b\\>"),
        ("Aviso", "[X12X]的{a_b}", "[X12X]的{a_b}"),
        ("|Aviso|\n|-|", "甲|乙", "|甲\\|乙|\n|-|"),
    ],
)
def test_a_translation_stays_text_and_is_escaped_only_if_it_must_be(source, target, expected):
    assert translated(source, "markdown", constant(target)) == expected


def test_placeholders_reach_the_grammar_whole():
    line = "Olá %1$s, pague MOP$5 ou US$1 a [X12X] em https://example.org/a_b_c."
    assert sentences(line, "markdown") == [line]
