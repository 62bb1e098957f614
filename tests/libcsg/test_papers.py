"""The worked examples of Wong et al. 2005 and Takeda 1996."""

from pathlib import Path

import pytest

from libcsg import Translator, generate, load_grammar, read_grammar
from libcsg.listing import END, parse_table

GRAMMARS = Path(__file__).parents[2] / "docs" / "grammars"
WONG = load_grammar(GRAMMARS / "give-and-buy.csg")
TAKEDA = load_grammar(GRAMMARS / "english-french.csg")


def test_the_table_has_the_states_of_figure_1():
    rows = parse_table(WONG)
    assert len(rows) == 23
    assert sorted(row.rules[0].text for row in rows if row.rules) == sorted(
        production.text for production in WONG.productions
    )
    assert all(len(actions) == 1 for row in rows for actions in row.actions.values())
    # In the figure, state 0 has 11 shifts, four states have 10, one has 4 and one has 3.
    shifts = [sum(a[0][0] == "s" for a in row.actions.values()) for row in rows]
    assert sorted(filter(None, shifts)) == [3, 4, 10, 10, 10, 10, 11]


@pytest.mark.parametrize(
    ("sentence", "accepted"),
    [("ele deu um livro a o josé", True), ("ele deu um livro", False), ("deu ele", False)],
)
def test_the_printed_table_drives_a_plain_lr_parser(sentence, accepted):
    rows, stack = parse_table(WONG), [0]
    words = [f'"{word}"' for word in sentence.split()] + [END]
    while (action := rows[stack[-1]].actions.get(words[0], ["error"])[0]) not in ("acc", "error"):
        if action[0] == "s":
            stack.append(int(action[1:]))
            words.pop(0)
        else:
            rule = rows[stack[-1]].rules[int(action[1:]) - 1]
            del stack[-len(rule.source) :]
            stack.append(int(rows[stack[-1]].actions[WONG.names[rule.symbol]][0][1:]))
    assert (action == "acc") == accepted


def test_the_verb_chooses_the_target_and_may_come_in_two_parts():
    translator = Translator(WONG)
    assert translator.translate("Ele deu um livro a o José") == "他給了若澤一本書"
    text, tree = translator.derive("Ele comprou um livro a o José")
    assert text == "他向若澤買了一本書"
    assert [(p.text, p.start, p.end) for p in generate(tree)] == [
        ("他", 0, 1),
        ("向", 1, 2),
        ("若澤", 6, 7),
        ("買了", 1, 2),
        ("一", 2, 3),
        ("本", 2, 2),
        ("書", 3, 4),
    ]


@pytest.mark.parametrize("sentence", ["o livro deu um livro a o José", "Ele deu um José a ele"])
def test_a_failed_constraint_blocks_the_reduction(sentence):
    assert Translator(WONG).parse(sentence, fit=False).best() is None


def test_the_ba_construction():
    grammar = read_grammar(
        """
S -> NP1 VP* NP2 NP3 {[NP1 VP^1 NP3 VP^2 NP2]}
VP -> vendeu* {[把, 賣了給]}
NP -> ele {[他]} | me {[我]} | todas as uvas {[所有的葡萄]}
"""
    )
    assert Translator(grammar).translate("Ele vendeu me todas as uvas") == "他把所有的葡萄賣了給我"


def test_takedas_figure_1():
    found = list(Translator(TAKEDA).translations("He knows me well"))
    assert found[0][0] == "il me connait bien"
    assert "[connaitre:VP1 bien]" in [b.target.text for b in found[0][1].branches if b.target]
    assert sorted(text for text, _ in found[1:]) == [
        "il me connait beaucoup",
        "il me sait beaucoup",
        "il me sait bien",
    ]


def test_binary_features_and_aggregate_agreement():
    translator = Translator(TAKEDA)
    assert translator.translate("He knows Paris well") == "il connait Paris bien"
    assert not translator.derive("They knows me")[1].full
    assert not translator.derive("Me knows Paris")[1].full


PREFERENCES = """
VP -> V* NP {[plain]}
VP -> leave:V* NP {[one head]}
VP -> leave:V* house:NP {[two heads]}
VP -> V* a walk {[terminals]}
VP -> V* AB {[longer]} | V* B {[shorter]}
VP -> V* C {[other:V violated]} +1 | V* C {[kept]}
AB -> B {[B]}
V -> leave {[x]} | take {[y]}
NP -> house {[h]} | town {[t]} | a NP1* {[NP1]} | walk {[w]}
B -> b {[b]}
C -> c {[c]}
"""


@pytest.mark.parametrize(
    ("sentence", "translation"),
    [
        ("leave town", "one head"),
        ("leave house", "two heads"),
        ("take house", "plain"),
        ("take a walk", "terminals"),
        ("take c", "kept"),
        ("take b", "shorter"),
    ],
)
def test_takedas_four_preferences(sentence, translation):
    assert Translator(read_grammar(PREFERENCES)).translate(sentence) == translation


def test_parsers_that_share_a_grammar_do_not_disturb_each_other():
    sentences = ["He knows me well", "He knows Paris well", "He knows me"] * 3
    alone = Translator(load_grammar(GRAMMARS / "english-french.csg"))
    assert [Translator(TAKEDA).translate(s) for s in sentences] == [
        alone.translate(s) for s in sentences
    ]
