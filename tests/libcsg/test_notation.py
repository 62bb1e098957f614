import json
import random
import re
import unicodedata
from itertools import islice
from pathlib import Path

import pytest

from libcsg import UNBOUNDED, GrammarError, Translator, generate, join, load_grammar, read_grammar
from libcsg.examples import run_examples, updated_files
from libcsg.lint import find_warnings
from libcsg.listing import format_tables
from libcsg.tree import tree_from_data

GRAMMARS = Path(__file__).parents[2] / "docs" / "grammars"
WORDS = "\nA -> a {[1]}\nB -> b {[2]}\n"


def problems(text):
    with pytest.raises(GrammarError) as caught:
        read_grammar(text)
    return caught.value.problems


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        ("S -> A XP {[A]}", 8, "unknown symbol 'XP'"),
        ("S -> A {[A B]}", 12, "'B' is not in the source rule"),
        ("S -> A A {[A]}", 8, "'A' occurs twice"),
        ("S -> A* B* {[A]}", 10, "two heads"),
        ("S -> A? {[A]}", 7, "can be empty"),
        ("S -> A B", 8, "has no target"),
        ("S -> A {[A}", 11, "found '}'"),
        ("S -> A[+neg] B {[A]}", 8, "unknown feature 'neg'"),
        ("S -> A B {[A; A.sem = B.sem]}", 23, "unknown feature 'sem'"),
        ("S -> A B {[A; AGR(A, B)]}", 15, "unknown agreement 'AGR'"),
        ("S -> S1 {[S1 x]}", 1, "the cycle S -> S"),
        ("sart S", 1, "neither a production nor a declaration"),
        ("start Z", 7, "unknown symbol 'Z'"),
    ],
)
def test_an_error_has_its_place_cause_and_remedy(text, column, cause):
    [problem] = problems("# a comment\n" + text + WORDS)
    assert (problem.file, problem.line, problem.column) == ("grammar", 2, column)
    assert cause in problem.cause
    assert problem.remedy


def test_every_faulty_statement_is_reported_at_once():
    text = "feature n = sg pl\nS -> XP {[XP]}\nS -> A B {\n  [A; A.n = du]}\n"
    text += "A -> B {[B]}\nB -> A {[A]}"
    found = problems(text + WORDS)
    assert [(problem.line, problem.column) for problem in found] == [(2, 6), (4, 13), (5, 1)]
    assert "A -> B -> A" in found[2].cause


def test_a_damaged_grammar_is_refused_or_runs_but_never_crashes():
    rng = random.Random(0)
    texts = [path.read_text("utf-8") for path in sorted(GRAMMARS.glob("*.csg"))]
    odd = [*'{}[]();,|*?~=:<>"!+-.^∅', "->", "!=", '""', "where", "keep", "words", "\n", "+1"]
    refused = 0
    for _ in range(400):
        pieces = re.findall(r"\w+|\s+|.", rng.choice(texts))
        at = rng.randrange(len(pieces))
        pieces[at : at + rng.randint(0, 2)] = [rng.choice([rng.choice(odd), rng.choice(pieces)])]
        try:
            grammar = read_grammar("".join(pieces))
        except GrammarError as error:
            assert all(problem.line > 0 and problem.column > 0 for problem in error.problems)
            refused += 1
            continue
        find_warnings(grammar)
        format_tables(grammar)
        assert len(run_examples(grammar, Translator(grammar).derive)) == len(grammar.examples)
    assert 120 < refused < 370


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("S -> A B {[A]}\nC -> A B {[B]}", "nothing leads from S to C"),
        ("S -> A B C? {[A]}\nC -> A C1 {[A]}", "C derives no text"),
        ("start S\nS -> A B {[A], [B]}", "[B] is shadowed by [A]"),
        ("feature f = p q r\nS[f=p] -> A B {[A; A.f = p+q], [B; A.f = p]}", "is shadowed"),
        ("flag neg\nS -> A[+neg] B {[A]}", "'neg' is unknown to every word"),
        ('start S\nS -> A "ice cream" B {[A]}', "is read as 2 words"),
    ],
)
def test_warnings(text, cause):
    [warning] = find_warnings(read_grammar(text + WORDS))
    assert warning.line == 2
    assert cause in warning.cause


def test_a_narrower_target_before_a_wider_one_is_no_warning():
    text = "feature f = p q r\nS[f=p] -> A B {[B; A.f = p], [A; A.f = p+q], [A B]}"
    assert find_warnings(read_grammar(text + WORDS)) == []


SENSES = """
feature sem = thing animal dog book
kinds thing = animal book
kinds animal = dog
feature obj selects sem
S -> V* N {[V N]} where V.obj = N.sem SOFT
V -> feed:[obj:animal] {[f]} | see:[obj:thing] {[s]}
N -> dog:[sem:dog] {[d]} | book:[sem:book] {[b]}
  | bat:[sem:book] {[club]} +1 | bat:[sem:animal] {[flier]}
"""


def test_a_sense_stands_for_its_kinds_and_a_soft_constraint_only_costs():
    hard = Translator(read_grammar(SENSES.replace("SOFT", "")))
    full = [hard.derive(text)[1].full for text in ("feed dog", "see dog", "see book", "feed book")]
    assert full == [True, True, True, False]
    soft = Translator(read_grammar(SENSES.replace("SOFT", "~2")))
    assert soft.derive("feed book")[1].weight == pytest.approx(
        soft.derive("see book")[1].weight - 2
    )
    assert [soft.translate("see bat"), soft.translate("feed bat")] == ["s club", "f flier"]


def test_only_the_head_hands_up_its_parts():
    text = "S -> X {[X^1 and X^2]}\nX -> p* V {[V]} | V* q {[V]}\nV -> v {[one, two]}"
    translator = Translator(read_grammar(text))
    assert translator.translate("v q") == "one and two"
    assert translator.translate("p v") == "one two and"


def test_a_source_language_without_spaces():
    grammar = read_grammar(
        "S -> NP1 V* NP2 {[NP1 V NP2]}\nV -> 喜 歡 {[like]}\nNP -> 我 {[I]} | 茶 {[tea]}"
    )
    assert Translator(grammar).translate("我喜歡茶") == "I like tea"


def test_the_best_of_very_many_translations_come_at_once():
    translator = Translator(read_grammar("S -> S1* S2 {[S1 S2]} | a {[x] +1, [y]}"))
    texts = [text for text, _ in islice(translator.translations("a " * 14), 5)]
    assert texts[0] == " ".join("x" * 14)
    assert len(set(texts)) == 5
    assert all(text.count("y") == 1 for text in texts[1:])


def test_a_tree_deeper_than_the_stack_is_written_and_travels_as_json():
    grammar = read_grammar("S -> S1* a {[S1 x]} | b {[y]}")
    tree = Translator(grammar, UNBOUNDED).parse("b" + " a" * 1200, fit=False).best()
    copy = tree_from_data(json.loads(json.dumps(tree.to_data())), grammar)
    assert join(generate(copy)) == "y" + " x" * 1200


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_examples_are_updated_in_included_files_as_they_were_saved(tmp_path, encoding):
    (tmp_path / "more").mkdir()
    (tmp_path / "main.csg").write_text('include "more/main.csg"\n')
    inner = tmp_path / "more" / "main.csg"
    text = "S -> café {[咖啡]}\r\n  > Café =>\r\n  > café => 茶\r\n  > café =>   咖啡"
    text = unicodedata.normalize("NFD", text)
    inner.write_bytes(text.encode(encoding))
    grammar = load_grammar(tmp_path / "main.csg")
    outcomes = run_examples(grammar, Translator(grammar).derive)
    assert [outcome.error and outcome.error.line for outcome in outcomes] == [2, 3, None]
    wanted = text.replace("=>\r", "=> 咖啡\r").replace("茶", "咖啡")
    assert updated_files(outcomes) == {inner: wanted.encode(encoding)}


def test_an_example_must_use_its_rule():
    grammar = read_grammar("S -> A {[A]}\n  > b => 2\nS -> B {[B]}" + WORDS)
    [outcome] = run_examples(grammar, Translator(grammar).derive)
    assert outcome.error is None
    assert "does not use its rule" in outcome.warning.cause


def test_files_that_include_each_other_or_nothing(tmp_path):
    (tmp_path / "a.csg").write_text('include "a.csg"\ninclude "none.csg"' + WORDS)
    with pytest.raises(GrammarError) as caught:
        load_grammar(tmp_path / "a.csg")
    assert "includes itself" in str(caught.value)
    assert "none.csg:1:1: cannot read it" in str(caught.value)
