import random
import re

import pytest

from libtct.intervals import runs
from ponte import PonteError, Translator
from ponte.memory import example, pattern, term
from ponte.memory.cache import SentenceCache
from ponte.memory.shipped import read_shipped
from ponte.messages import Chunk, Options
from ponte.stages.generate import generate
from ponte.stages.lookup import lookup
from ponte.stages.parse import parse
from ptzh.examples.building import build_tree
from ptzh.pair import load_pair

FINE = (
    "O Sr. Chan Tai Man pagou a multa de 500 patacas em 5 de Março de 2020.",
    "陳大文先生已於二零二零年三月五日繳付澳門幣500元罰金。",
)
APPEAL = (
    "O requerente não pode apresentar recurso no prazo de 30 dias.",
    "申請人不得在三十日內提起上訴。",
)
BEACH = "Onde ficam as barracas de praia?", "更衣室在哪裡？"
POST = (
    "É nomeado João Ferreira para exercer o cargo de chefe de divisão, pelo período de um ano.",
    "委任費若望擔任處長一職，為期一年。",
)


def chunk(*sentences, **options):
    return Chunk("a", "", 0, Options(**options), list(sentences))


def test_an_exact_match_is_untouched_and_never_parsed(office):
    [id] = office.knows(("O prazo  termina hoje.", "今日, 就係「死線」(!)"))
    parsed = parse(chunk("O prazo termina hoje."), office.translator.resources)
    assert list(parsed.parses[0]) == ["stored"]
    found = office.segment("O PRAZO termina hoje.")
    assert (found.target, found.origin, found.examples) == ("今日, 就係「死線」(!)", "memory", [id])


def test_markup_follows_its_words_into_a_stored_translation(office):
    office.knows(("O governo publicou o relatório.", "報告由政府公佈。"))
    page = "<p>O <b>governo</b> publicou o <i>relatório</i>.</p>"
    assert (
        office.translator.translate(page, format="html") == "<p><i>報告</i>由<b>政府</b>公佈。</p>"
    )


def test_the_newest_wins_and_the_older_is_an_alternative(office):
    office.knows(("Bom dia.", "早晨。"), ("Bom dia.", "早安。"))
    found = office.segment("Bom dia.", alternatives=2)
    assert (found.target, found.alternatives) == ("早安。", ["早晨。"])
    [id] = office.knows(("Bom dia.", "早晨。"))
    assert office("Bom dia.") == "早晨。"
    office.memory.delete([id])
    assert office("Bom dia.") == "早安。"


def test_a_script_is_converted_only_when_the_other_is_asked_for(office):
    office.knows(("O autocarro parte às 9 horas da estação.", "巴士于9时从车站开出。"))
    assert (
        office("O autocarro parte às 9 horas da estação.", target="zh-Hans")
        == "巴士于9时从车站开出。"
    )
    assert office("O autocarro parte às 9 horas da estação.") == "巴士於9時從車站開出。"
    near = "O autocarro parte às 7 horas da estação."
    assert re.fullmatch("巴士于7[时点]从车站开出。", office(near, target="zh-Hans"))
    assert re.fullmatch("巴士於7[時點]從車站開出。", office(near))


def test_a_term_keeps_its_script_or_takes_the_one_asked_for(office):
    office.memory.put([term("terminal", "巴士总站")])
    assert "巴士总站" in office("O terminal fechou.", target="zh-Hans")
    assert "巴士總站" in office("O terminal fechou.")


def test_each_sentence_of_a_stored_paragraph_is_found(office):
    source = "A loja abre às 9 horas. Os cães ficam lá fora."
    [id] = office.knows((source, "本店九時啟市。犬隻恕不招待。"))
    assert office(source) == "本店九時啟市。犬隻恕不招待。"
    assert office.segment("Os cães ficam lá fora.").examples == [id]
    assert office.memory.counts()["example"] == 1
    office.memory.delete([id])
    assert office.segment("Os cães ficam lá fora.").examples == []


def test_a_near_match_replaces_the_amount_and_keeps_the_wording(office):
    [id] = office.knows(FINE)
    found = office.segment(FINE[0].replace("500", "800"))
    assert found.target == FINE[1].replace("500", "800")
    assert (found.origin, found.examples) == ("examples", [id])
    assert [found.target[c:d] for a, b, c, d in found.alignment if found.source[a:b] == "800"] == [
        "800"
    ]
    assert found.unknown == []


@pytest.mark.parametrize(
    ("pair", "old", "new", "gone", "present"),
    [
        (FINE, "Chan Tai Man", "Xyk Wyp", "陳|大|文", "Xyk Wyp.*罰金"),
        (FINE, "Tai", "Xyk", "大", "Xyk"),
        (FINE, "2020", "2023", "二零二零|2020", "2023年3月5日.*罰金"),
        (FINE, "Março", "Maio", "三月|3月", "5月"),
        (FINE, "pagou", "não pagou", "已", "不|未|沒"),
        (FINE, "pagou", "pagará", "已", "500"),
        (APPEAL, "30", "15", "三十|30", "^申請人不得在15日內提起上訴。$"),
        (APPEAL, "não ", "", "不", "三十|30"),
        (
            ("A coima vai de 5 a 20 patacas.", "科5澳門元至20澳門元。"),
            "patacas",
            "euros",
            "澳門",
            "歐",
        ),
        (
            ("Abre no primeiro dia do mês.", "逢月首日起開放。"),
            "primeiro",
            "oitavo",
            "首",
            "第(八|8)",
        ),
        (
            ("O Segundo Outorgante paga a renda.", "租金由乙方支付。"),
            "Segundo",
            "Quinto",
            "乙",
            "五|5",
        ),
        (POST, "um ano", "dois anos", "一年|兩職", "(兩|2)年"),
        (POST, "João Ferreira", "Xyk Wyp", "費|若|望", "Xyk Wyp"),
        (("O contrato não é válido.", "該合同無效。"), "não ", "", "無", "有效"),
        (("O contrato não é válido.", "該合同無效。"), "válido", "caro", "效", "不"),
        (
            ("A multa é de 500 patacas.", "罰款為500（伍佰）澳門元。"),
            "500",
            "70",
            "500|伍|佰",
            "70",
        ),
        (("Entregou 3 cópias e 3 fotos.", "交來3張相片及3份副本。"), "3 f", "5 f", "5份|3張", "5"),
    ],
)
def test_a_near_match_never_keeps_an_old_fact(office, pair, old, new, gone, present):
    office.knows(pair)
    text = office(pair[0].replace(old, new))
    assert not re.search(gone, text)
    assert re.search(present, text)


def test_no_shipped_formula_keeps_its_own_numbers():
    formulae = [
        entry for entry in read_shipped() if re.search(r"(?<![\w.,/:])[2-9]\d? [a-z]", entry.source)
    ]
    translator = Translator()
    adapted = 0
    for entry in random.Random(1).sample(formulae, 30):
        old = re.search(r"(?<![\w.,/:])([2-9]\d?) [a-z]", entry.source)
        source = entry.source[: old.start()] + "19" + entry.source[old.end(1) :]
        text = translator.translate(source, lines=True)
        assert re.search("(?<![0-9])19(?![0-9])|十九", text), (source, text)
        numbers = re.findall("[0-9]+", text)
        by_rules = re.findall("[0-9]+", source + " " + translator.translate(source, engine="rules"))
        assert set(numbers) <= set(by_rules), (source, text)
        adapted += text != translator.translate(source, engine="rules")
    assert adapted > 15


def test_a_free_translation_is_learned_and_used_in_another_sentence(office):
    [id] = office.knows(BEACH)
    found = office.segment("A câmara mandou pintar as barracas de praia no Verão.")
    assert "更衣室" in found.target
    assert found.examples == [id]
    assert "更衣室" not in office("A câmara mandou pintar as barracas de praia.", engine="rules")


def test_the_papers_tenth_figure_comes_from_the_real_lexicon():
    tree = build_tree(
        load_pair(), "Actos anteriores à publicidade da acção", "在訴訟公開前所作之行為"
    )
    assert {("Actos", "行為"), ("publicidade de a acção", "訴訟公開")} <= set(tree.equivalents())
    assert tree.nodes[-1].invert


def test_cooccurrence_teaches_a_word_that_the_lexicon_lacks(office, command, tmp_path):
    rows = [
        "O zorblat chegou ontem ao porto.\t飛翼艇昨日已平安抵埠。",
        "Venderam um zorblat muito velho.\t一艘殘舊飛翼艇經已易手。",
        "A empresa limpa o zorblat.\t飛翼艇由公司負責打理。",
    ]
    (tmp_path / "pairs.tsv").write_text("\n".join(rows))
    command("import", tmp_path / "pairs.tsv")
    assert "飛翼艇" in office("A empresa limpa hoje o zorblat do governo.")
    assert all(("zorblat", "飞翼艇") in entry.links for entry in office.memory.entries())


def test_an_edited_tree_is_used_and_a_bad_one_refused(office):
    [id] = office.knows(("Zorblat e quindor chegaram ontem.", "甲艇與乙艇昨天到達。"))
    tree = office.memory.tree(id)
    wanted = {"Zorblat": 0b11000, "quindor": 0b11, "e": 0b100}
    data = tree.to_data()
    for node, row in zip(tree.nodes[:-1], data["nodes"], strict=False):
        own = sum(mask for word, mask in wanted.items() if word in tree.source_of(node).split())
        row["stc"] = runs(own | node.stc & ~0b11111)
    with pytest.raises(PonteError, match="INVERT must be on"):
        office.memory.edit_tree(id, data)
    for node, row in zip(tree.nodes, data["nodes"], strict=True):
        below = [data["nodes"][child]["stc"] for child in node.children]
        starts = [own[0][0] for own in below if own]
        row["invert"] = starts != sorted(starts)
    office.memory.edit_tree(id, data)
    assert office("Zorblat e Xyk chegaram ontem.") == "Xyk與乙艇昨天到達。"


@pytest.mark.parametrize("stored", [True, False])
@pytest.mark.parametrize("sentence", [FINE[0], FINE[0].replace("a multa", "as multas")])
def test_a_term_beats_an_example(office, stored, sentence):
    office.knows(FINE)
    office.memory.put([term("multa", "罰鍰")] if stored else [])
    text = office(sentence, glossary={} if stored else {"multa": "罰鍰"})
    assert text == FINE[1].replace("罰金", "罰鍰")


def test_an_example_that_has_the_term_stays_exact(office):
    office.knows(FINE)
    office.memory.put([term("multa", "罰鍰"), term("multa de mora", "滯納金")])
    assert office.segment(FINE[0], glossary={"multa": "罰金"}).origin == "memory"


def test_a_users_term_and_pattern_beat_a_shipped_formula(office):
    formula = next(entry for entry in read_shipped() if entry.source.startswith("O prazo de g"))
    assert office.segment(formula.source).examples == [formula.id]
    assert office.segment(formula.source, engine="rules").examples == []
    assert "保固期" in office(formula.source, glossary={"prazo de garantia": "保固期"})
    office.memory.put([pattern("prazo de garantia", "擔保年期", 5)])
    assert "擔保年期" in office(formula.source)


def test_the_example_engine_orders_dictionary_words_as_the_examples_do(office):
    glossary = {"mesa": "枱", "sala": "廳", "porta": "扉", "casa": "宅"}
    office.knows(("a porta da casa", "房屋的門"))
    assert office("a mesa da sala", engine="examples", glossary=glossary) == "廳枱"
    office.knows(("a porta da casa", "門房屋"))
    assert office("a mesa da sala", engine="examples", glossary=glossary) == "枱廳"


@pytest.mark.parametrize("engine", ["hybrid", "examples"])
def test_odd_pairs_build_valid_trees_and_harm_nothing(office, engine):
    pieces = "o de não 5 % ( ) \ufffc a, prazo Macau 1.º « » - um %s dá-lo \u200b 😀 中".split()
    chance = random.Random(2)
    texts = ["prazo " + " ".join(chance.choices(pieces, k=chance.randint(0, 7))) for _ in range(80)]
    targets = ["".join(chance.choices("期限澳門不5（）的一 \ufffc", k=6)) + "。" for _ in texts]
    ids = office.knows(
        *zip(texts[:40], targets, strict=False), ("\u200b", "空"), ("a " * 300, "長")
    )
    assert all(office.memory.tree(id).problems() == [] for id in ids)
    for segment in office.result("\n\n".join(texts[40:]), engine=engine).segments:
        assert segment.target
        assert all(0 <= row[2] < row[3] <= len(segment.target) for row in segment.alignment)


def test_a_stage_with_other_versions_starts_again(office):
    resources = office.translator.resources
    parsed = parse(chunk("O edital é azul."), resources)
    office.memory.put([term("edital", "榜文")])
    done = generate(lookup(parsed, resources), resources)
    assert "榜文" in done.segments[0].target
    assert done.memory == office.memory.version != parsed.memory
    parsed.pack, parsed.parses = "older", [None]
    assert generate(parsed, resources) == done


def test_the_cache_answers_repeats_until_anything_changes(office, monkeypatch):
    sentence = "O edital é azul."
    plain = office(sentence)
    office(sentence)
    with monkeypatch.context() as patched:
        patched.setattr(office.translator.resources, "pair", None)
        office.segment(sentence).unknown.append("changed by a caller")
        assert (office(sentence), office.segment(sentence).unknown) == (plain, [])
    changes = [
        (lambda: office.memory.put([term("edital", "榜文")]), {}, "榜文"),
        (lambda: None, {"glossary": {"edital": "文告"}}, "文告"),
        (lambda: office.memory.put([example(sentence, "榜文呈藍。")]), {}, "榜文呈藍。"),
        (lambda: None, {"target": "zh-Hans"}, "榜文呈蓝。"),
        (lambda: office.memory.delete([e.id for e in office.memory.entries()]), {}, plain),
    ]
    for change, options, expected in changes:
        change()
        assert all(expected in office(sentence, **options) for _ in range(3))


def test_the_cache_is_bounded_and_can_be_turned_off(monkeypatch):
    monkeypatch.setenv("PONTE_SENTENCE_CACHE", "0")
    small, off = SentenceCache(200), SentenceCache()
    for number in range(50):
        for cache in (small, small, off, off):
            cache.put(None, f"frase {number}", number)
    assert (small.get(None, "frase 0"), small.get(None, "frase 49")) == (None, 49)
    assert small.size <= 200
    assert off.get(None, "frase 49") is None
    monkeypatch.setenv("PONTE_SENTENCE_CACHE", "lots")
    with pytest.raises(PonteError, match="PONTE_SENTENCE_CACHE"):
        SentenceCache()
