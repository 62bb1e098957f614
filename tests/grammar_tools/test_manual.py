"""Run the pages: a block with a file name adds to that file, and the others are sessions."""

import doctest
import re
import shlex
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize(("page", "least"), [("tutorial.md", 10), ("notation.md", 1)])
def test_every_example_gives_what_the_page_says(ponte, page, least):
    blocks = re.findall(
        r"^```(\w*) ?(\S*)\n(.*?)^```", (DOCS / page).read_text("utf-8"), re.M | re.S
    )
    names, ran = {}, 0
    for kind, file, body in blocks:
        if file:
            with open(file, "a", encoding="utf-8") as stream:
                stream.write(body)
        elif kind == "console":
            for command, output in re.findall(r"^\$ ponte (.*)\n((?:[^$].*\n)*)", body, re.M):
                result = ponte(*shlex.split(command))
                assert result.out + result.err == output, command
                ran += 1
        elif kind == "pycon":
            session = doctest.DocTestParser().get_doctest(body, names, page, page, 0)
            assert doctest.DocTestRunner().run(session, clear_globs=False).failed == 0
            names = session.globs
            ran += 1
    assert ran >= least


@pytest.mark.parametrize("name", ["give-and-buy.csg", "english-french.csg"])
def test_the_papers_grammars_are_clean(ponte, name):
    assert ponte("grammar", "check", "--strict", DOCS / "grammars" / name).code == 0
