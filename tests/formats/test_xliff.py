import re

import pytest

from tests.formats.fakes import run, sentences, translated

REVIEW = 'state="needs-review-translation" state-qualifier="mt-suggestion"'


def old(unit, attributes=""):
    return (
        '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">'
        f'<file source-language="pt"><body><trans-unit id="1"{attributes}>{unit}</trans-unit>'
        "</body></file></xliff>"
    )


def new(unit, languages='srcLang="pt"'):
    return (
        f'<xliff version="2.1" xmlns="urn:oasis:names:tc:xliff:document:2.0" {languages}>'
        f'<file id="f"><unit id="1">{unit}</unit></file></xliff>'
    )


def targets(document):
    return re.findall("<target[^>]*>(.*?)</target>", translated(document, "xliff"), re.DOTALL)


@pytest.mark.parametrize(
    "target", ["", "<target/>", "<target>Aviso</target>", '<target state="new">舊</target>']
)
def test_an_unfinished_target_is_filled_and_marked_for_review(target):
    expected = old(f"<source>Aviso</source><target {REVIEW}>通知</target><note>Nota</note>")
    assert translated(old(f"<source>Aviso</source>{target}<note>Nota</note>"), "xliff") == (
        expected.replace('"pt"', '"pt" target-language="zh-Hant"')
    )


def test_version_2_marks_the_segment():
    assert translated(new("<segment>\n <source>Aviso</source></segment>"), "xliff") == new(
        '<segment state="translated" subState="ponte:needs-review">'
        "\n <source>Aviso</source>\n <target>通知</target></segment>",
        'srcLang="pt" trgLang="zh-Hant"',
    )


@pytest.mark.parametrize(
    "document",
    [
        old("<source>Aviso</source><target>公告</target>"),
        old('<source>Aviso</source><target state="final">Aviso</target>'),
        old("<source>Aviso</source><target>Aviso</target>", ' approved="yes"'),
        old("<source>Aviso</source>", ' translate="no"'),
        new('<segment state="reviewed"><source>Aviso</source><target>公告</target></segment>'),
        translated(new("<segment><source>Aviso</source></segment>"), "xliff"),
    ],
)
def test_finished_and_locked_units_are_kept(document):
    assert translated(document, "xliff") == document


@pytest.mark.parametrize(
    ("wrap", "opening", "closing"),
    [
        (old, '<g id="1">', "</g>"),
        (old, '<bpt id="1">&lt;b&gt;</bpt>', '<ept id="1">&lt;/b&gt;</ept>'),
        (old, '<bx id="1" rid="r"/>', '<ex id="2" rid="r"/>'),
        (old, '&lt;a href="aviso"&gt;', "&lt;/a&gt;"),
        (lambda x: new(f"<segment>{x}</segment>"), '<pc id="1">', "</pc>"),
        (lambda x: new(f"<segment>{x}</segment>"), '<sc id="1"/>', '<ec startRef="1"/>'),
    ],
)
def test_codes_follow_their_words(wrap, opening, closing):
    document = wrap(f"<source>O prazo termina {opening}hoje{closing}.</source>")
    assert targets(document) == [f"期限{opening}今日{closing}屆滿。"]


def test_protected_text_is_kept_even_across_segments():
    first, second = 'Leia <sm id="m" translate="no"/>aviso', 'nota<em startRef="m"/> hoje'
    document = new("".join(f"<segment><source>{x}</source></segment>" for x in (first, second)))
    assert targets(document) == [
        '閱讀<sm id="m" translate="no"/>aviso',
        'nota<em startRef="m"/>今日',
    ]


def test_a_segmented_source_gives_a_segmented_target():
    marked = '<mrk mtype="seg" mid="1">{}</mrk> <mrk mtype="seg" mid="2">{}</mrk>'
    unit = f"<source>Aviso Nota</source><seg-source>{marked.format('Aviso', 'Nota')}</seg-source>"
    assert targets(old(unit)) == [marked.format("通知", "註")]


def test_line_ends_count_only_where_space_is_preserved():
    unit = "<source>Aviso\nhoje</source>"
    assert sentences(old(unit), "xliff") == ["Aviso hoje"]
    assert targets(old(unit, ' xml:space="preserve"')) == ["通知\n今日"]


def test_a_declared_language_is_kept_if_it_fits_and_reported_if_not():
    unit = "<segment><source>Aviso</source></segment>"
    fitting = run(new(unit, 'srcLang="pt-PT" trgLang="zh-MO"'), "xliff")
    assert 'trgLang="zh-MO"' in fitting.text
    assert not fitting.notes
    assert run(new(unit, 'srcLang="en" trgLang="zh-CN"'), "xliff").notes == [
        "the source language is given as en, but was read as Portuguese",
        "the target language was changed from zh-CN to zh-Hant",
    ]
