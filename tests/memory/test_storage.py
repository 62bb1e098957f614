import json
import os
import sqlite3
import subprocess
import sys
import time
from contextlib import closing

import pytest

from ponte import PonteError, Translator
from ponte.memory import Memory, example, index, pattern, read_record, term, write_record
from ponte.memory.database import MIGRATIONS, Database
from ponte.memory.paragraphs import sentence_pairs

PAIRS = [
    ("A multa é de 500 patacas.", "罰金定為500澳門元。"),
    ("Acção de formação", "培训活动"),
    ("Acção de formação", "培訓課程"),
    ('=SOMA("a")', "=合計"),
]
NEAR, ADAPTED = "A multa é de 70 patacas.", "罰金定為70澳門元。"


@pytest.fixture
def pairs(tmp_path):
    file = tmp_path / "pairs.tsv"
    file.write_text("".join(f"{source}\t{target}\n" for source, target in PAIRS))
    return file


def stored(path):
    with Memory(path) as memory:
        return memory.entries()


def trees(path):
    with closing(sqlite3.connect(path, timeout=60)) as sql:
        if not sql.execute("SELECT 1 FROM sqlite_master WHERE name = 'tct_examples'").fetchone():
            return 0
        return sql.execute("SELECT count(*) FROM tct_examples").fetchone()[0]


def test_importing_twice_adds_nothing(command, pairs):
    assert "4 added" in command("import", pairs)
    before = command("stats")
    assert "0 added, 0 updated, 4 already there" in command("import", pairs)
    assert command("stats") == before
    assert json.loads(command("stats", "--json"))["examples"] == 4


@pytest.mark.parametrize("suffix", ["tmx", "tsv", "csv", "xlsx", "jsonl", "sstc"])
def test_what_is_exported_comes_back(command, pairs, tmp_path, suffix):
    command("import", pairs)
    command("export", tmp_path / f"out.{suffix}")
    command("import", tmp_path / f"out.{suffix}", memory=tmp_path / "copy")
    assert [(entry.source, entry.target) for entry in stored(tmp_path / "copy")] == PAIRS
    assert Translator(tmp_path / "copy").translate(NEAR) == ADAPTED


def test_a_backup_holds_terms_patterns_and_edited_trees(command, path, pairs, tmp_path):
    command("import", pairs)
    command("import", "--glossary", pairs)
    with Memory(path) as memory:
        memory.put([pattern("dar entrada em *", "提交至 *", 3.5, "learned")])
        id = example(*PAIRS[0]).id
        memory.edit_tree(id, memory.tree(id))
    command("export", tmp_path / "all.jsonl")
    command("import", tmp_path / "all.jsonl", memory=tmp_path / "copy")
    assert stored(tmp_path / "copy") == stored(path)
    assert command("stats", memory=tmp_path / "copy") == command("stats")


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("cut.tmx", '<?xml version="1.0"?><tmx version="1.4"><body><tu><tuv', "cut.tmx"),
        ("english.tsv", "prazo\tdeadline\n", "no Portuguese–Chinese pair"),
        ("cut.jsonl", '{"source": "a", "target": "甲"}\n{"sour', "line 2"),
        ("bad.sstc", "{}", "line 1"),
        ("long.tsv", "a" * 30_000 + "\t甲\n", "over 20,000 characters"),
    ],
)
def test_a_faulty_file_changes_nothing(command, path, pairs, tmp_path, name, content, cause):
    (tmp_path / name).write_text(content)
    with pytest.raises(PonteError, match=cause):
        command("import", pairs, tmp_path / name)
    assert not path.exists()


def test_search_delete_and_the_tree_commands(command, path, pairs, tmp_path):
    command("import", pairs)
    assert len(command("search", "ACCAO").splitlines()) == 2
    assert len(command("search", "培訓").splitlines()) == 2
    source, _, id = command("search", "A multa é de 900 patacas.").strip().split("\t")
    assert source == PAIRS[0][0]
    text = command("tree", id, "--svg", tmp_path / "tree.svg")
    assert "patacas</text>" in (tmp_path / "tree.svg").read_text()
    (tmp_path / "tree.txt").write_text(text.replace("target: 罰", "target: 罰罰"))
    with pytest.raises(PonteError, match="target differs"):
        command("tree", id, "--set", tmp_path / "tree.txt")
    (tmp_path / "tree.txt").write_text(text.replace("\n", "\r\n"), "utf-16")
    assert command("tree", id, "--set", tmp_path / "tree.txt") == text
    assert stored(path)[-1].tree
    for arguments in (("delete", id, "example-0"), ("export", path)):
        with pytest.raises(PonteError):
            command(*arguments)
    assert len(stored(path)) == 4
    command("delete", id)
    assert command("search", "multa") == ""
    assert Translator(path).translate(NEAR) != ADAPTED


def test_a_file_that_is_no_memory_is_refused_and_left_alone(tmp_path, pairs):
    with closing(sqlite3.connect(tmp_path / "other.db")) as sql:
        sql.execute("CREATE TABLE accounts (name)")
    Memory(tmp_path / "later", create=True).close()
    with closing(sqlite3.connect(tmp_path / "later")) as sql:
        sql.execute("PRAGMA user_version = 99")
    for file, cause in (
        (pairs, "no memory"),
        (tmp_path / "other.db", "no memory"),
        (tmp_path / "later", "upgrade"),
    ):
        before = file.read_bytes()
        with pytest.raises(PonteError, match=cause):
            Memory(file, create=True)
        assert file.read_bytes() == before
    with pytest.raises(PonteError, match="no memory"):
        Memory(tmp_path / "missing")


def test_a_file_of_the_first_format_is_migrated(path):
    entry = example(*PAIRS[0])
    with closing(sqlite3.connect(path)) as sql, sql:
        for statement in (
            *MIGRATIONS[0],
            "PRAGMA application_id = 0x504F4E54",
            "PRAGMA user_version = 1",
        ):
            sql.execute(statement)
        row = entry.id, entry.source, entry.target, entry.source.lower()
        sql.execute("INSERT INTO entries VALUES (1, ?, 'example', ?, ?, ?, NULL)", row)
        sql.execute("INSERT INTO settings VALUES ('example revision', '1'), ('digest', '7')")
    assert stored(path) == [entry]
    assert Translator(path).translate(NEAR) == ADAPTED


@pytest.mark.parametrize("writable", [True, False])
def test_trees_are_rebuilt_for_another_grammar(command, path, pairs, monkeypatch, writable):
    command("import", pairs)
    with closing(sqlite3.connect(path)) as sql, sql:
        sql.execute("UPDATE tct_examples SET data = 'in a form that is gone'")
    monkeypatch.setattr(index, "builder_version", lambda: "another")
    monkeypatch.setattr(Database, "is_writable", property(lambda own: writable or not own.path))
    before = path.read_bytes()
    assert Translator(path).translate(NEAR) == ADAPTED
    assert (path.read_bytes() != before) == writable


def test_a_kill_during_an_import_loses_nothing(command, path, pairs, tmp_path):
    command("import", pairs)
    many = tmp_path / "many.tsv"
    many.write_text("".join(f"Sala {n}\t{n}號房\n" for n in range(700)))
    line = [sys.executable, "-m", "ponte", "memory", "import", many, "--memory", path]
    with subprocess.Popen(line, env=os.environ | {"PONTE_BOOTSTRAP": ""}) as process:
        while process.poll() is None and trees(path) < 10:
            time.sleep(0.01)
        process.kill()
    assert process.returncode < 0
    assert len(stored(path)) == 704
    assert Translator(path).translate(NEAR) == ADAPTED
    assert trees(path) == 703


def test_records_rebuild_the_same_memory_even_when_compacted():
    entries = [
        example(*PAIRS[1]),
        term("Edital", "告示"),
        example(*PAIRS[2]),
        term("edital", "公告"),
    ]
    entries += [example(*PAIRS[1]), pattern("ao abrigo de *", "根據 *", 4), example(*PAIRS[0])]
    records = [*map(write_record, entries), (entries[-1].id.encode(), None)]
    latest = {key: at for at, (key, _) in enumerate(records)}
    whole, compacted = Memory(None), Memory(None)
    whole.apply(read_record(*record) for record in records)
    compacted.apply(read_record(*records[at]) for at in sorted(latest.values()))
    assert whole.entries() == compacted.entries() == entries[2:6]
    assert whole.version == compacted.version != ""
    whole.put([entries[2]])
    assert whole.version != compacted.version


def test_the_record_format_stays_readable():
    value = '{"version":1,"kind":"term","source":"Edital","target":"告示","later":true}'.encode()
    id, entry = read_record(b"term-3832b022de552c4a903b", value)
    assert (id, entry) == (entry.id, term("Edital", "告示"))


@pytest.mark.parametrize(
    "value",
    [
        b"{",
        b"[]",
        b'{"version":2,"source":"a","target":"b"}',
        b'{"source":"a","target":" "}',
        b'{"source":"a","target":"b"}',
        b'{"source":"a","target":"b","links":[1]}',
        b'{"source":"a","target":"b","tree":{}}',
        b'{"kind":"pattern","source":"*","target":"*"}',
    ],
)
def test_a_bad_record_is_refused(value):
    with pytest.raises(PonteError):
        read_record(b"example-0", value)


@pytest.mark.parametrize(
    ("source", "target", "parts"),
    [
        ("Ver o art. 5.º da lei.", "見法律第五條。", []),
        ("Abre hoje. Fecha amanhã.", "今日開門。明日關門。", ["今日開門。", "明日關門。"]),
        ("Abre hoje. Fecha amanhã.", "今日開門，明日關門。", []),
        ("Abre às 9. Fecha às 18.", "18時關門。9時開門。", []),
    ],
)
def test_a_paragraph_is_cut_only_where_both_sides_agree(source, target, parts):
    assert [part for _, part in sentence_pairs(source, target)] == parts
