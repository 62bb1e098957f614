import io

import pytest
from openpyxl import Workbook, load_workbook

from ponte.errors import PonteError
from ponte.memory.files import dump_pairs, read_glossary, read_pairs, write_pairs

PAIRS = [("A informação é pública.", "資訊是公開的。"), ("Taxa de inscrição", "報名費")]
AWKWARD = [
    ('"Sim", disse; e saiu.', "「是」，他說。"),
    ('=HYPERLINK("x")', "+八五三"),
    ("'-1 dia", "@一日"),
    ("duas\nlinhas\te <b> & tal", "兩\n行"),
    ("código _x0041_", "代碼_x0041_"),
]
KINDS = ["tmx", "tsv", "csv", "xlsx"]


@pytest.fixture
def read(tmp_path):
    def read(data, name="pairs.csv"):
        (tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
        return read_pairs(tmp_path / name)

    return read


def table(row, head=""):
    return head + "".join(row.format(*pair) for pair in PAIRS)


@pytest.mark.parametrize("kind", KINDS)
def test_what_is_written_reads_back(kind, tmp_path):
    write_pairs(tmp_path / f"pairs.{kind}", PAIRS + AWKWARD)
    assert read_pairs(tmp_path / f"pairs.{kind}") == PAIRS + AWKWARD


def test_an_exported_cell_is_never_a_formula():
    sheet = load_workbook(io.BytesIO(dump_pairs(AWKWARD, "xlsx"))).active
    assert {cell.data_type for row in sheet for cell in row} == {"s"}
    assert '"\'=HYPERLINK(""x"")",\'+八五三' in dump_pairs(AWKWARD, "csv").decode()


@pytest.mark.parametrize(
    "text",
    [
        table("{}\t{}\n"),
        table("{1}\t{0}\r", "中文\tPortuguês\r"),
        table('"{}";"{}";;\r\n', "sep=;\r\nGlossário 詞彙表\r\n\r\npt-PT;zh-MO;;\r\n"),
        table("7,{},Note,{}\n", "id,Português,English,Chinês\n"),
        table("{}\t{}\n").replace(" ", "\u00a0").replace("ç", "c\u0327"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gb18030"])
def test_tables_as_people_save_them(read, text, encoding):
    assert read(text.encode(encoding)) == PAIRS


def test_big5(read):
    assert read("prazo,期限\r\ncontrato,合同\r\n".encode("big5")) == [
        ("prazo", "期限"),
        ("contrato", "合同"),
    ]


def test_plain_and_quoted_tsv_both_keep_every_row(read):
    plain = [('"Vamos embora', "「我們走吧"), ("Sim.", "是。"), ('até logo"', "再見」")]
    assert read("".join(f"{pt}\t{zh}\n" for pt, zh in plain)) == plain
    assert read('"""Sim"", disse."\t他說是。\n') == [('"Sim", disse.', "他說是。")]


def test_a_workbook_with_a_title_several_sheets_and_a_hidden_one(read):
    book = Workbook()
    for row in (
        ["Memória de tradução"],
        [],
        [None, "Chinês", "Português"],
        [None, *PAIRS[0][::-1]],
    ):
        book.active.append(row)
    book.create_sheet().append(PAIRS[1])
    book.create_sheet().append(["oculto", "隱藏"])
    book.worksheets[-1].sheet_state = "hidden"
    book.save(saved := io.BytesIO())
    assert read(saved.getvalue(), "pairs.xlsx") == PAIRS


def test_tmx_with_regions_inline_tags_and_other_languages(read):
    tmx = """<?xml version="1.0" encoding="UTF-16"?><!DOCTYPE tmx SYSTEM "tmx14.dtd">
    <tmx version="1.4"><body><tu>
      <tuv xml:lang="zh-CN"><seg>报名费</seg></tuv><tuv xml:lang="ZH_mo"><seg>報名費</seg></tuv>
      <tuv xml:lang="en"><seg>Fee</seg></tuv><tuv lang="pt-PT"><seg><bpt i="1">&lt;b></bpt
      >Taxa<ept i="1">&lt;/b></ept>&#x1E;de <hi>inscrição</hi></seg></tuv>
    </tu><tu><tuv xml:lang="pt"><seg>Só</seg></tuv></tu></body></tmx>"""
    assert read(tmx.encode("utf-16"), "memory.xml") == PAIRS[1:]


@pytest.mark.parametrize(
    ("data", "name", "code"),
    [
        (dump_pairs(PAIRS, "tmx")[:-30], "a.tmx", "corrupt"),
        (dump_pairs(PAIRS, "xlsx")[:-30], "a.xlsx", "corrupt"),
        (dump_pairs(PAIRS, "tsv")[:-3], "a.tsv", "bad_encoding"),
        (table("{}\t{}\n") + "Prazo de", "a.tsv", "corrupt"),
        (table('"{}","{}"\n')[:-3], "a.csv", "corrupt"),
        (table("{},{}\n", "pt,zh\n") + "Sim, senhor,是\n", "a.csv", "corrupt"),
        ("prazo\tdeadline\n", "a.tsv", "no_pairs"),
        ("", "a.csv", "no_pairs"),
    ],
    ids=range(8),
)
def test_a_faulty_file_is_refused_whole_and_by_name(read, data, name, code):
    with pytest.raises(PonteError, match=name) as refusal:
        read(data, name)
    assert refusal.value.code == code


def test_the_later_of_two_glossary_rows_wins(tmp_path):
    (tmp_path / "terms.csv").write_text("Termo;Tradução\nprazo;期間\n prazo ;期限\n", "utf-8")
    assert read_glossary(tmp_path / "terms.csv") == {"prazo": "期限"}
