import pytest

from ponte import Translator
from ponte.memory.shipped import read_shipped
from tests.gateway.serving import code_of

SOURCE, TARGET = "O gato comeu o peixe.", "貓把魚吃了。"


def add(gateway, source=SOURCE, target=TARGET, **fields):
    response = gateway.http.post("/v1/memory", json={"source": source, "target": target, **fields})
    assert response.status_code == 201, response.text
    return response.json()["id"]


def correct(gateway, source, target, **fields):
    pair = {"source": source, "target": target, **fields}
    return gateway.http.post("/v1/corrections", json=pair).raise_for_status().json()


def test_a_correction_is_used_and_lands_in_the_file(gateway):
    for target in ("貓吃掉了那條魚。", TARGET, "貓吃掉了那條魚。"):
        assert correct(gateway, SOURCE, target)["used"]
        [segment] = gateway.translate(SOURCE)["segments"]
        assert (segment["target"], segment["origin"]) == (target, "memory")
    assert Translator(gateway.log.with_name("office.ponte")).translate(SOURCE) == target


def test_a_correction_of_several_sentences(gateway):
    assert correct(gateway, f"{SOURCE} O cão fugiu.", f"{TARGET}狗溜走了。")["used"]
    assert gateway.translate("O cão fugiu.")["text"] == "狗溜走了。"


def test_a_correction_says_when_a_term_overrules_it(gateway):
    add(gateway, "gato", "喵星人", kind="term")
    assert not correct(gateway, SOURCE, TARGET)["used"]
    assert "喵星人" in gateway.translate(SOURCE)["text"]


def test_a_correction_can_teach_the_rules(gateway):
    entries = correct(gateway, SOURCE, "貓吃了海鮮。", learn=True)["entries"]
    assert "pattern" in {entry["kind"] for entry in entries}
    assert gateway.translate(SOURCE, engine="rules")["text"] == "貓吃了海鮮。"


def test_a_term_is_added_found_changed_and_deleted(gateway, embedded):
    text = "Os gatos dormem."
    id = add(gateway, "gato", "喵星人", kind="term")
    add(gateway)
    assert "喵星人" in gateway.translate(text)["text"]
    found = gateway.http.get("/v1/memory", params={"q": "GATO", "kind": "term"}).json()
    assert [entry["id"] for entry in found["entries"]] == [id]
    assert found["counts"] == {"example": 1, "term": 1, "pattern": 0}

    new = {"kind": "term", "source": "cão", "target": "汪星人"}
    changed = gateway.http.put(f"/v1/memory/{id}", json=new).json()
    assert gateway.http.get(f"/v1/memory/{changed['id']}").json().items() >= new.items()
    assert code_of(gateway.http.delete(f"/v1/memory/{id}")) == (404, "not_found")
    assert gateway.translate(text, engine="rules")["text"] == embedded.translate(
        text, engine="rules"
    )
    assert gateway.http.delete(f"/v1/memory/{changed['id']}").status_code == 204
    assert gateway.http.get("/v1/memory?kind=term").json()["entries"] == []


@pytest.mark.parametrize("change", [{"target": " "}, {"kind": "pattern", "target": "* 和 *"}])
def test_a_bad_edit_loses_nothing(gateway, change):
    id = add(gateway)
    refused = gateway.http.put(f"/v1/memory/{id}", json={"source": SOURCE, **change})
    assert code_of(refused) == (400, "bad_entry")
    assert gateway.http.get(f"/v1/memory/{id}").json()["target"] == TARGET


def test_a_tree_is_stored_only_if_it_is_valid(gateway):
    path = f"/v1/memory/{add(gateway)}/tree"
    built, tree = gateway.http.get(path).json(), gateway.http.get(path).json()
    tree["nodes"][0] |= {"invert": True, "stc": [[0, 99]]}
    problems = gateway.http.post("/v1/trees/check", json=tree).json()["problems"]
    refused = gateway.http.put(path, json=tree)
    assert len(problems) > 1
    assert code_of(refused) == (400, "bad_tree")
    assert problems[0] in refused.json()["error"]["message"]
    assert gateway.http.get(path).json() == built

    tree["nodes"] = [node | {"invert": False, "stc": []} for node in tree["nodes"]]
    assert gateway.http.put(path, json=tree).json()["edited"]
    correct(gateway, SOURCE, TARGET)
    assert gateway.http.get(path).json() == tree != built
    assert not gateway.http.delete(path).json()["edited"]
    assert gateway.http.get(path).json() == built


def test_editing_a_shipped_example_copies_it(gateway):
    id = next(read_shipped()).id
    tree = gateway.http.get(f"/v1/memory/{id}/tree").json()
    assert code_of(gateway.http.delete(f"/v1/memory/{id}")) == (404, "not_found")
    assert gateway.http.put(f"/v1/memory/{id}/tree", json=tree).is_success
    assert [entry["id"] for entry in gateway.http.get("/v1/memory").json()["entries"]] == [id]


def test_an_explanation_has_the_rules_and_the_examples(gateway):
    id = add(gateway)
    [found] = gateway.http.post("/v1/explain", json={"text": SOURCE}).json()["sentences"]
    assert found["segment"] == gateway.translate(SOURCE)["segments"][0]
    assert found["examples"] == [{"id": id, "source": SOURCE, "target": TARGET}]
    assert any(".csg:" in step["place"] for step in found["steps"])
    assert code_of(gateway.http.post("/v1/explain", json={"text": "a " * 2000})) == (
        413,
        "too_large",
    )
