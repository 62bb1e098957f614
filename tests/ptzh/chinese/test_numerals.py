import pytest

from ptzh.chinese.numerals import spell


@pytest.mark.parametrize(
    ("n", "chinese"),
    [
        (0, "零"),
        (10, "十"),
        (15, "十五"),
        (102, "一百零二"),
        (110, "一百一十"),
        (1010, "一千零一十"),
        (20_000, "二萬"),
        (100_010, "十萬零一十"),
        (100_010_000, "一億零一萬"),
        (10**12, "一萬億"),
        (-12, "負十二"),
    ],
)
def test_spelling(n, chinese):
    assert spell(n) == chinese
