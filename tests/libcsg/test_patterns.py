import pytest

from libcsg import PatternError, Translator, generate, join, read_grammar
from libcsg.learning import GrammarModel, Learner
from libcsg.tree import tree_from_data

GRAMMAR = read_grammar("""
pattern V -> VP
S -> NP VP* {[NP VP]}
VP -> V* NP {[V NP]} | V* NP ADJ {[V NP ADJ]}
NP -> DET N* {[DET N]} | he {[il]} | paris {[Paris]}
N -> ADJ N1* {[N1 ADJ]}
DET -> the {[le]} | two {[deux]}
ADJ -> old {[vieux]} | red {[rouge]}
V -> leaves:[head:leave] {[laisse]} | is:[head:be] {[est]} | sees:[head:see] {[voit]}
  | plays:[head:play] {[joue] +0.2, [passe]}
N -> house {[logis]} | houses:[head:house] {[logis]} | years:[head:year] {[ans]}
  | record {[disque]} | game {[jeu]} | red house {[manoir]} +9
""")


@pytest.fixture
def translator():
    return Translator(GRAMMAR)


@pytest.mark.parametrize(
    ("pattern", "sentence", "translation"),
    [
        ("leave * = quitte *", "he leaves the old house", "il quitte le logis vieux"),
        ("leave house:* = quitte *", "he leaves two houses", "il quitte deux logis"),
        ("leave house:* = quitte *", "he leaves the game", "il laisse le jeu"),
        ("be year:* old = a *", "he is two years old", "il a deux ans"),
        ("*1 of *2 = *2 et *1", "he sees the house of Paris", "il voit Paris et le logis"),
        ("very ADJ:* = très *", "very old", "très vieux"),
        ("old house = ruine", "he sees two old houses", "il voit deux ruine"),
        ("see * = regarde logis:*", "he sees the house", "il regarde le logis"),
        ("see * = regarde logis:*", "he sees the game", "il voit le jeu"),
        ("^ He sees Paris $ = * voilà", "he  sees Paris", "* voilà"),
        ("^ the game $ = la partie", "he sees the game", "il voit le jeu"),
    ],
)
def test_short_forms(translator, pattern, sentence, translation):
    translator.patterns.add_lines(pattern)
    text, tree = translator.derive(sentence)
    assert text == translation
    assert join(generate(tree_from_data(tree.to_data(), GRAMMAR))) == translation


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ("* = very *", "for ever"),
        ("*1 *2 = *2 *1", "for ever"),
        ("leave * = partir", "same wildcards"),
        ("leave * = * *", "same wildcards"),
        ("a *1 b *1 = *1", "alike"),
        ("leave =", "no translation"),
        ("leave", "no ="),
        ("a * * * * * = * * * * *", "over 4"),
    ],
)
def test_bad_patterns_are_refused_with_their_line(translator, pattern, cause):
    with pytest.raises(PatternError, match=f"mine:3: .*{cause}"):
        translator.patterns.add_lines(f"# mine\n\n{pattern}", "mine")


def test_a_pattern_is_replaced_and_removed_while_running(translator):
    for target in ("quitte", "fuit"):
        translator.patterns.add("leave *", f"{target} *")
        assert translator.translate("he leaves Paris") == f"il {target} Paris"
    assert translator.patterns.remove("leave *")
    assert not translator.patterns.remove("leave *")
    assert translator.translate("he leaves Paris") == "il laisse Paris"


def test_a_term_beats_every_entry_and_pattern_but_a_longer_term(translator):
    translator.patterns.add("the red house", "le château", weight=100)
    translator.patterns.add("^ he sees the red house $", "voilà")
    translator.patterns.add_term("house", "foyer", weight=0)
    assert translator.translate("he sees the red house") == "il voit le foyer rouge"
    assert translator.translate("he sees two houses") == "il voit deux foyer"
    translator.patterns.add_term("red house", "mairie", weight=-5)
    assert translator.translate("he sees the red house") == "il voit le mairie"


def taught(translator, pairs):
    learner = Learner(GrammarModel(translator))
    outcomes = learner.learn(pairs)
    for pattern in learner.patterns.values():
        translator.patterns.add(pattern.source, pattern.target, pattern.weight)
    assert [translator.translate(source) for source, _ in pairs] == [t for _, t in pairs]
    return list(outcomes.values()), [f"{p.source} = {p.target}" for p in learner.patterns.values()]


def test_learning_leaves_a_right_translation_alone(translator):
    assert taught(translator, [("he sees Paris", "il voit Paris")]) == (["right"], [])


def test_learning_lexicalises_a_derivation_that_loses(translator):
    found = taught(translator, [("he plays the record", "il passe le disque")])
    assert found == (["lexicalised"], ["plays record:* = passe *"])
    assert translator.translate("he plays the old record") == "il passe le disque vieux"
    assert translator.translate("he plays the game") == "il joue le jeu"


def test_learning_adds_a_missing_part(translator):
    found = taught(translator, [("he sees the zebra", "il voit le zèbre")])
    assert found == (["phrase"], ["zebra = zèbre"])
    assert translator.translate("he leaves the old zebra") == "il laisse le zèbre vieux"


def test_learning_stores_a_free_translation_whole_and_harms_nothing(translator):
    found = taught(translator, [("he is the game", "quelle surprise, 3 fois!")])
    assert found[0] == ["whole"]
    assert translator.translate("he is the house") == "il est le logis"


def test_a_word_is_not_changed_against_the_other_corrections(translator):
    pairs = [
        ("he sees the old game", "il voit le match vieux"),
        ("he leaves the game", "il laisse le jeu"),
        ("he plays the game", "il joue le jeu"),
    ]
    outcomes, patterns = taught(translator, pairs)
    assert outcomes == ["phrase", "right", "right"]
    assert patterns == ["old game = match vieux"]


def test_agreeing_corrections_give_a_pattern_with_a_wildcard(translator):
    nouns = {"house": "logis", "game": "jeu", "record": "disque"}
    pairs = [(f"he leaves the {en}", f"il met le {fr} dehors") for en, fr in nouns.items()]
    assert "leaves * = met * dehors" in taught(translator, pairs)[1]
    assert translator.translate("he leaves Paris") == "il met Paris dehors"
