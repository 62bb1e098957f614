import re

import pytest

from tests.formats.fakes import aligned, constant, sentences, translated


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            '<p>Ele comprou <b>um livro</b> ao <a href="/j">José</a>.</p>',
            '<p>他向<a href="/j">若澤</a>買了<b>一本書</b>。</p>',
        ),
        ("O pra<b>zo</b> termina hoje.", "<b>期限</b>今日屆滿。"),
        ("O prazo<sup>1</sup> termina hoje.", "期限<sup>1</sup>今日屆滿。"),
        ("O prazo termina<sup>1</sup> hoje.", "期限今日屆滿<sup>1</sup>。"),
        ("<IMG SRC=aviso ALT=Aviso title='Nota'>", "<IMG SRC=aviso ALT=\"通知\" title='註'>"),
        ("<p>Informa&ccedil;&atilde;o &lt; &#65;viso", "<p>資訊&lt;通知"),
        ("<ul><li>Aviso<li>Nota</ul><p>Nome<p>Data", "<ul><li>通知<li>註</ul><p>姓名<p>日期"),
        ("<b><i>Aviso</b></i> Nota</div>", "<b><i>通知</b></i> 註</div>"),
        ('<p lang="pt-PT">Aviso</p>', '<p lang="zh-Hant">通知</p>'),
        (
            '<div translate="no" title="Nota">Aviso <p translate="yes">Aviso</p></div>',
            '<div translate="no" title="Nota">Aviso <p translate="yes">通知</p></div>',
        ),
        (
            '<input type="submit" value="Leia"><input value="Leia" placeholder="Nome">',
            '<input type="submit" value="閱讀"><input value="Leia" placeholder="姓名">',
        ),
    ],
)
def test_only_the_language_changes(source, expected):
    assert translated(source, "html") == expected


@pytest.mark.parametrize(
    "source",
    [
        "<script>if (a<b) aviso('</p>')</script><style>a { nome: 1 }</style>",
        "<!-- aviso --><?php echo 'a>aviso'; ?><pre>aviso</pre><textarea>aviso</textarea>",
        '<code>aviso</code> <i lang="en">data</i> <b class="x notranslate">nota</b>',
        '<svg><title>aviso</title><path d="a"/></svg><p>&nbsp;</p><a href="aviso',
    ],
)
def test_what_is_not_prose_is_copied(source):
    assert translated(source, "html") == source


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<a href=1>Início</a> | <a href=2>Contactos</a>", ["Início", "Contactos"]),
        ('<span lang=EN-US>Aviso</span><p lang="en">Data de hoje', ["Aviso", "Data de hoje"]),
        ("<span>Nome</span><span>Data</span>", ["Nome", "Data"]),
        ("<img src=a> Leia <img src=b> hoje<br>Nota", ["Leia \ufffc hoje", "Nota"]),
        ("n.<sup>o</sup> 2 do artigo 5<sup>o</sup>", ["n.º 2 do artigo 5º"]),
    ],
)
def test_sentences_are_those_that_a_reader_sees(source, expected):
    assert sentences(source, "html") == expected


def test_the_declared_charset_is_read_and_then_replaced():
    page = '<html lang="pt"><meta http-equiv="Content-Type" content="text/html; charset={}">€ {}'
    source = page.format("iso-8859-15", "informação").encode("iso-8859-15")
    assert translated(source, "html") == page.format("utf-8", "資訊").replace(
        '"pt"', '"zh-Hant"'
    ).replace("€ ", "€")


def test_a_page_that_declares_nothing_is_given_a_charset_and_a_language():
    assert translated("<html><head><title>Aviso</title></head>", "html", target="zh-Hans") == (
        '<html lang="zh-Hans"><head><meta charset="utf-8"><title>通知</title></head>'
    )


def test_a_translation_stays_text():
    result = translated('<p title="Nota">Aviso</p>', "html", constant('"><script>&'))
    assert result == '<p title="&quot;&gt;&lt;script&gt;&amp;">"&gt;&lt;script&gt;&amp;</p>'


def test_a_stored_translation_keeps_the_links_and_code():
    source = 'Leia o <a href="/c">contrato</a> e <code>x</code>'
    result = translated(source, "html", constant("請閱讀合同及"))
    assert result.count('<a href="/c">') == result.count("<code>x</code>") == 1


def test_the_words_that_chinese_adds_to_a_number_share_its_markup():
    def ordinal(sentence):
        day = re.search("5", sentence)
        return aligned(sentence, [(None, "在第"), (day, "5"), (None, "日前")])

    assert translated("até <b>5</b> dias", "html", ordinal) == "在<b>第5日</b>前"
