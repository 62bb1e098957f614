import pytest

from ptzh.chinese.script import (
    script_of,
    simplified_characters,
    simplify_pieces,
    to_simplified,
    to_traditional,
)


@pytest.mark.parametrize(
    ("traditional", "simplified"),
    [
        ("澳門特別行政區", "澳门特别行政区"),
        ("這裏的衛生說明", "这里的卫生说明"),
        ("頭髮和發展", "头发和发展"),
        ("皇后以後的價格", "皇后以后的价格"),
        ("為群眾啟用線路", "为群众启用线路"),
        ("台灣的審核", "台湾的审核"),
        ("「他說『好』」", "“他说‘好’”"),
    ],
)
def test_conversion_both_ways(traditional, simplified):
    assert to_simplified(traditional) == simplified
    assert to_traditional(simplified) == traditional
    assert (script_of(traditional), script_of(simplified)) == ("zh-Hant", "zh-Hans")


@pytest.mark.parametrize(
    ("macau", "mainland"),
    [
        ("乘的士或巴士", "乘出租车或公交车"),
        ("電單車和單車", "摩托车和自行车"),
        ("資訊科技", "信息技术"),
        ("銀行帳戶和帳篷", "银行账户和帐篷"),
        ("著手編寫顯著的著作", "着手编写显著的著作"),
    ],
)
def test_regional_words(macau, mainland):
    assert to_simplified(macau) == mainland


@pytest.mark.parametrize(
    "text", "下列印花稅 簡單車輛 物質素材 工程式樣 攝影印刷 投資訊息 他的士兵 方程式".split()
)
def test_no_regional_word_is_read_across_two_words(text):
    assert to_simplified(text) == simplified_characters(text)


def test_pieces_convert_apart():
    assert simplify_pieces(["他", "的", "士多", "", "的士"]) == ["他", "的", "士多", "", "出租车"]


@pytest.mark.parametrize("text", ["", "Lei n.º 7/2008, it’s ‘ok’", "a\0b\ud800😀", "公里"])
def test_text_that_both_scripts_share_is_untouched(text):
    assert to_simplified(text) == to_traditional(text) == text
    assert script_of(text) is None


def test_a_character_that_the_other_script_has_only_as_a_rarity_tells_the_script():
    assert {script_of(text) for text in ["以後", "由於"]} == {"zh-Hant"}
    assert {script_of(text) for text in ["价格", "手机", "十万"]} == {"zh-Hans"}
    assert {script_of(text) for text in ["厘米", "恒生"]} == {None}


def test_the_script_of_mixed_text_is_that_of_most_characters():
    assert script_of("這個問題很难") == "zh-Hant"
    assert script_of("这个问题很難") == "zh-Hans"
