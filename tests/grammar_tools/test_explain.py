import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from ponte.memory import Memory, example
from ptzh.tables import DATA

SENTENCE = "O director do hospital comprou-lhe um zorblaxo."
SVG = "{http://www.w3.org/2000/svg}"


def test_it_explains_the_translation_that_translate_gives(ponte):
    lines = ponte("explain", SENTENCE, "--to", "zh-Hans").out.splitlines()
    assert lines[1] == ponte("translate", "--to", "zh-Hans", input=SENTENCE).out.strip()
    assert "unknown: zorblaxo" in lines[2]


def test_each_rule_and_entry_stands_at_its_file_and_line(ponte):
    steps = json.loads(ponte("explain", SENTENCE, "--json").out)["steps"]
    for step in steps:
        file, _, line = step["place"].partition(":")
        if not step["is_word"]:
            text = (DATA / "grammar" / file).read_text("utf-8").splitlines()[int(line) - 1]
            target = step["rule"].partition("{")[2]
            assert re.sub(r"\s", "", target[:-1]) in re.sub(r"\s", "", text)
        elif step["source"] == "hospital":
            text = (DATA / "lexicon" / file).read_text("utf-8").splitlines()[int(line) - 1]
            assert text.startswith("hospital")
    words = " ".join(step["source"] for step in steps if step["is_word"])
    assert words == "O director de o hospital comprou -lhe um zorblaxo ."


def test_it_names_the_example_and_the_pattern_used(ponte):
    with Memory("m", create=True) as memory:
        memory.put([example("O zorblaxo chegou.", "佐布駕到。")])
    ponte("learn", "--add", "zorblaxo = 佐布", "--memory", "m")
    out = ponte("explain", "O zorblaxo chegou.", "--memory", "m").out
    assert "O zorblaxo chegou. → 佐布駕到。  (example-" in out
    assert re.search(r"zorblaxo → 佐布  \(pattern-\w+\)", out)


def test_the_drawing_keeps_text_as_text(ponte):
    text = 'Ela viu </text><script>a & b\x01</script> "isto". Ele saiu.'
    found = [
        json.loads(line)
        for line in ponte("explain", text, "--svg", "t.svg", "--json").out.splitlines()
    ]
    root = ElementTree.parse("t.svg").getroot()
    assert {node.tag.removeprefix(SVG) for node in root.iter()} == {
        "svg",
        "title",
        "rect",
        "path",
        "g",
        "text",
    }
    assert len(found) == 2
    assert len(root.findall(f"{SVG}g")) == sum(len(one["steps"]) for one in found)
    assert all(
        0 < float(node.get("x")) < float(root.get("width")) for node in root.iter(f"{SVG}text")
    )


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([" "], "nothing to explain"),
        (["a " * 1500], "2,000 characters"),
        (["a", "--glossary", "g.tsv", "--svg", "g.tsv"], "is an input"),
    ],
)
def test_mistakes(ponte, arguments, cause):
    Path("g.tsv").write_text("a\t甲\n")
    assert cause in ponte("explain", *arguments).err
