"""The HTML page, in headless Chromium."""

import re
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright
from support import need, tree_file

from parseval.report.page import sentences


@pytest.fixture(scope="module")
def browser():
    program = need(next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None), "Chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def visit(browser, command):
    """Opens a command's page, which must raise no error and ask for nothing else."""
    page, faults = browser.new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: faults.append(message.text))
    page.on("request", lambda request: request.url.endswith("page.html") or faults.append(request.url))

    def visit(line):
        assert command(f"{line} --output page.html").code == 0
        page.goto(Path("page.html").resolve().as_uri())
        return page

    yield visit
    page.close()
    assert faults == []


def numbers(page):
    return page.locator("#list > tbody > tr:not(.detail) > td:first-child")


@pytest.fixture
def small(write):
    write("gold", tree_file("(S (NP owls/NNS) (VP hunt/VBP))", "(S (A a b) c)", "(S (NP owls/NNS) (VP nap/VBP))"))
    write("test", tree_file("(S (NP owls/NNS) (VP hunt/VBP))", "(S a (B b c))", "(T (X owls/NNS) (Y nap/VBP))"))


def test_the_sample_has_its_table_charts_heat_maps_and_scatter_plots(visit):
    page = visit("demo")
    expect(page.locator("main table").first).to_contain_text("95% interval")
    for title in ("Relations by type", "Brackets by label", "Brackets by sentence length"):
        expect(page.locator("figure.bars figcaption", has_text=title)).to_be_visible()
    expect(page.locator("figure.heat")).to_have_count(2)
    page.locator(".scatter circle").last.click()
    expect(page.locator("tr.detail svg")).to_have_count(3)


@pytest.mark.usefixtures("small")
def test_the_list_can_be_searched_filtered_and_sorted(visit):
    page = visit("report --derive gold test")
    page.fill("#search", "OWLS")
    expect(numbers(page)).to_have_text(["1", "3"])
    page.fill("#search", "")
    page.select_option("#show", label="crossing brackets")
    expect(numbers(page)).to_have_text(["2"])
    page.select_option("#show", label="all sentences")
    page.get_by_role("button", name="Bracket F1").click()
    expect(numbers(page)).to_have_text(["3", "2", "1"])


@pytest.mark.usefixtures("small")
def test_a_sentence_opens_from_the_keyboard_with_its_errors_marked(visit):
    page = visit("report --derive gold test")
    page.locator("button.open").nth(1).focus()
    page.keyboard.press("Enter")
    expect(page.locator("tr.detail .tree svg .missing").first).to_contain_text("A")
    expect(page.locator("tr.detail .tree svg .crossing").first).to_contain_text("B")


def test_the_page_follows_the_theme_and_has_a_switch(visit):
    page = visit("demo")

    def background():
        return page.evaluate("getComputedStyle(document.body).backgroundColor")

    light = background()
    page.click("#theme")
    dark = background()
    page.emulate_media(color_scheme="dark")
    page.reload()
    assert light != dark == background()


def test_markup_in_words_labels_and_names_stays_text(visit, write):
    words = "</script><script>console.log`1`</script> <img> & <!--"
    write("gold", f"(<b> {' '.join(f'(X {word})' for word in words.split())})")
    page = visit("report --derive gold <img>=gold")
    page.click("button.open")
    expect(page.locator("button.open")).to_have_text(words)
    expect(page.locator("tr.detail")).to_contain_text("<b>")
    expect(page.locator("img")).to_have_count(0)


@pytest.mark.usefixtures("small")
def test_a_page_that_would_be_too_large_keeps_the_worst_sentences_and_says_so(visit, monkeypatch):
    monkeypatch.setattr(sentences, "_MOST_VIEWS", 4)
    page = visit("report gold test")
    expect(page.locator("#sentences")).to_contain_text("keeps the worst 2 of 3 sentences")
    expect(numbers(page)).to_have_text(["2", "3"])


@pytest.mark.usefixtures("sample")
@pytest.mark.parametrize("line", ["gr gold.gr heady.gr", "brackets --align gold.mrg heady.mrg"])
def test_the_page_of_one_measure_opens_its_sentences_too(visit, line):
    page = visit(line)
    page.locator("button.open").first.click()
    expect(page.locator("tr.detail svg").first).to_be_visible()


@pytest.mark.usefixtures("small")
def test_a_type_of_error_leads_to_its_sentences(visit):
    page = visit("report gold test")
    expect(page.locator("figure.bars figcaption", has_text="error")).to_be_visible()
    page.select_option("#type", value="single_word")
    expect(numbers(page)).to_have_text(["3"])


@pytest.mark.usefixtures("sample")
def test_crossing_branches_are_drawn_with_the_words_in_order(visit):
    page = visit("report -p discontinuous german-gold.export german-parsed.discbracket")
    page.locator("button.open").nth(1).click()
    expect(page.locator("tr.detail .tree svg").first).to_contain_text(re.compile("Den.*hat.*gefunden", re.DOTALL))


def test_on_a_phone_a_sentence_opens_and_the_page_does_not_scroll_sideways(visit):
    page = visit("demo")
    page.set_viewport_size({"width": 375, "height": 700})
    page.locator("button.open").nth(1).click()
    expect(page.locator("tr.detail svg").first).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
