from pathlib import Path

import pytest

from ponte.grammars import check
from ptzh.pair import load_pair
from ptzh.tables import DATA

GRAMMAR = "S -> A B {[B A]}\n  > a b =>\nA -> a {[um]}\n  > a b => wrong\nB -> b {[dois]}\n"


def test_update_mends_the_examples_that_check_fails(ponte):
    Path("g.csg").write_text(GRAMMAR)
    failed = ponte("grammar", "check", "g.csg")
    assert failed.code == 1
    assert "g.csg:4:1: error: 'a b' gives 'dois um', not 'wrong'" in failed.out
    assert Path("g.csg").read_text() == GRAMMAR
    assert ponte("grammar", "check", "g.csg", "--update").code == 0
    assert Path("g.csg").read_text().count("> a b => dois um\n") == 2
    assert ponte("grammar", "check", "g.csg").out == "3 rules, 2 examples, 0 errors, 0 warnings\n"


def test_a_warning_fails_only_a_strict_check(ponte):
    Path("g.csg").write_text("S -> a {[x]}\nT -> b {[y]}\n")
    assert "g.csg:2:1: warning: the rule is unreachable" in ponte("grammar", "check", "g.csg").out
    assert [ponte("grammar", "check", "g.csg", *more).code for more in ([], ["--strict"])] == [0, 1]


def test_with_no_file_the_shipped_examples_run_through_the_lexicon():
    found = check(None, update=False)
    assert found.examples == len(load_pair().grammar.examples) > 100
    failed = {(Path(problem.file).name, problem.line) for problem in found.errors}
    for example in load_pair().grammar.examples[::20]:
        is_wrong = load_pair().translate(example.source) != example.target
        assert ((example.place.partition(":")[0], example.line) in failed) == is_wrong


def test_run_gives_a_line_for_each_line(ponte):
    Path("g.csg").write_text(GRAMMAR)
    assert ponte("grammar", "run", "g.csg", input="a b\n\nA B\n").out == "dois um\n\ndois um\n"
    shipped = ponte("grammar", "run", DATA / "grammar" / "nouns.csg", "Ela trabalha.")
    assert shipped.out == load_pair().translate("Ela trabalha.") + "\n"


def test_table_prints_both_tables(ponte):
    out = ponte(
        "grammar", "table", Path(__file__).parents[2] / "docs/grammars/give-and-buy.csg"
    ).out
    assert out.startswith("ACTION/GOTO: 23 states")
    assert "[num 本 NP; NP.sem = book]" in out.partition("CONSTRAINT-RULE")[2]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["run", "none.csg", "a"], "none.csg:1:1: cannot read it"),
        (["table", "."], "cannot read it"),
        (["run", "g.csg", "a", "--patterns", "g.csg"], "g.csg:1: "),
        (["run", "g.csg", "a", "--patterns", "none.txt"], "none.txt: cannot be read"),
    ],
)
def test_a_mistake_gets_one_line(ponte, arguments, cause):
    Path("g.csg").write_text(GRAMMAR)
    result = ponte("grammar", *arguments)
    assert (result.code, result.err.count("\n")) == (1, 1)
    assert cause in result.err
