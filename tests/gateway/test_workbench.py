"""The workbench in headless Chromium, as a translator uses it."""

import pytest
from selenium.webdriver import Keys

from tests.gateway.browser import Page, start_chromium

FIRST, SECOND = "O gato comeu o peixe.", "O zorblax assinou o contrato."
CORRECTION = "貓把魚吃了。"


@pytest.fixture(scope="module")
def downloads(tmp_path_factory):
    return tmp_path_factory.mktemp("downloads")


@pytest.fixture(scope="module")
def chromium(downloads):
    with start_chromium(downloads) as driver:
        yield Page(driver)


@pytest.fixture
def page(chromium, gateway):
    """The page's policy forbids other sites, so anything loaded from one would be an error."""
    chromium.errors()
    yield chromium.open(gateway.url)
    assert chromium.errors() == []


def downloaded(page, path):
    page.press("Download")
    page.until(lambda: path.exists() and path.stat().st_size)
    return path.read_text()


def test_from_pasting_to_correcting_to_seeing_the_correction_used(page, embedded, downloads):
    page.translate(f"{FIRST} {SECOND}")
    before = [embedded.translate(FIRST), embedded.translate(SECOND)]
    assert page.texts(".segment .source") == [FIRST, SECOND]
    assert page.texts(".segment .target") == before

    page.press("Correct", ".segment:first-child")
    page.fill(".correction textarea", CORRECTION)
    for _ in range(2):
        page.one("#doubtful").click()
    page.one(".correction textarea").send_keys(Keys.ENTER)
    page.one(".segment .origin.memory")
    assert downloaded(page, downloads / "translation.zh-Hant.txt") == CORRECTION + before[1]

    page.driver.refresh()
    page.one("nav [aria-current]")
    page.translate(f"{SECOND}\n\n{FIRST}")
    assert page.texts(".segment .target") == [before[1], CORRECTION]
    assert page.texts(".segment:last-child :is(.origin, .confidence)") == ["Memory", "100%"]


def test_from_an_unknown_word_to_a_term_and_its_alignment(page, gateway):
    gateway.http.post("/v1/corrections", json={"source": FIRST, "target": CORRECTION})
    page.translate(f"{FIRST}\n\n😀 O zorblax 😀 assinou o contrato.")
    page.one("#doubtful").click()
    assert page.texts(".segment .number") == ["2"]
    assert page.texts(".unknown") == ["zorblax", "zorblax"]
    page.one("#doubtful").click()

    page.one(".source .unknown").click()
    page.fill("#entry-target", "𠮷祥物")
    page.press("Save", "#entry-dialog")
    page.until(lambda: "𠮷祥物" in page.texts(".segment .target")[1])
    page.hover(next(span for span in page.all(".source span") if span.text == "zorblax"))
    assert page.texts(".lit") == ["zorblax", "𠮷祥物"]

    page.one("nav a[href='#glossary']").click()
    page.press("Delete", ".entry")
    page.driver.switch_to.alert.accept()
    assert page.one("#no-entries").text == "No terms yet."


def test_a_dropped_file_and_markup_that_stays_text(page, embedded, downloads):
    content = "<p>O gato &lt;img src=x&gt; comeu o <b>peixe</b>.</p>"
    page.driver.execute_script(
        """const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([arguments[0]], "aviso.html"));
        dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));""",
        content,
    )
    assert "<img src=x>" in page.one(".segment .source").text
    assert page.all("main img") == []
    expected = embedded.translate(content, format="html")
    assert downloaded(page, downloads / "aviso.zh-Hant.html") == expected

    (downloads / "broken.docx").write_text("This is no Word file.")
    page.all("#file")[0].send_keys(str(downloads / "broken.docx"))
    assert page.one("#translate-error").text
    assert not page.all("#result")[0].is_displayed()


def test_the_tct_editor_saves_only_a_valid_tree(page, gateway):
    entry = gateway.http.post("/v1/memory", json={"source": "gato preto", "target": "黑貓"}).json()
    path = f"/v1/memory/{entry['id']}/tree"

    def node(category, head, words, stc=(), invert=False, children=()):
        intervals = {"snode": [head], "stree": [words], "stc": list(stc)}
        return {"category": category, **intervals, "invert": invert, "children": list(children)}

    def tree(noun, adjective, invert):
        leaves = [node("n", [0, 1], [0, 1], noun), node("adj", [1, 2], [1, 2], adjective)]
        root = node("NP", [0, 1], [0, 2], [[0, 2]], invert, [0, 1])
        return {"words": ["gato", "preto"], "target": "黑貓", "nodes": [*leaves, root]}

    gateway.http.put(path, json=tree([[0, 1]], [[1, 2]], False)).raise_for_status()
    page.translate("gato preto")
    page.press("Tree")
    assert ".csg:" in page.one("#explain-rules").text
    assert page.texts("#explain-tree .word") == ["gato", "preto"]
    page.press("Edit tree")
    for number, character in ((0, 1), (1, 0)):
        page.one(f"#editor-tree [data-node='{number}']").click()
        page.all("#editor-characters button")[character].click()
    page.until(lambda: "INVERT must be on" in page.one("#editor-problems").text)
    assert not page.one("#editor-save").is_enabled()

    page.one("#editor-tree .faulty").click()
    page.one("#editor-invert").click()
    page.press("Save", "#editor-dialog")
    page.until(lambda: page.texts("#toast") == ["Tree saved."])
    assert gateway.http.get(path).json() == tree([[1, 2]], [[0, 1]], True)


def test_a_key_without_the_write_right(chromium, guarded):
    page = chromium.open(guarded.url)
    page.fill("#key", "wrong")
    page.press("Use this key")
    assert "does not know" in page.one("#key-dialog .error").text
    page.fill("#key", "reader-secret")
    page.press("Use this key")
    page.until(lambda: not page.all("dialog[open]"))
    page.translate(FIRST)
    assert [button.is_enabled() for button in page.all(".segment button")] == [False, True]
