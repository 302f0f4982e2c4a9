"""The README and the pages of docs/ say what the product does."""

import doctest
import inspect
import re
import shlex
import subprocess
from pathlib import Path

import pytest
import typer
from markdown_it import MarkdownIt
from support import PARSEVAL, PROJECT

import parseval
from parseval.cli.app import build

PAGES = [PROJECT / "README.md", *sorted(PROJECT.glob("docs/*.md"))]


def tokens(page):
    return MarkdownIt().enable("table").parse(page.read_text("utf-8"))


def blocks(page, language):
    return [token.content for token in tokens(page) if token.type == "fence" and token.info == language]


def pages_with(language):
    return pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, language)], ids=lambda p: p.name)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^-\w ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def flags():
    app = typer.main.get_command(build())
    commands = [app, *(app.get_command(None, name) for name in app.list_commands(None))]
    options = [option for command in commands for option in command.params]
    return {"-h", "--help", *(flag for option in options for flag in option.opts if flag.startswith("-"))}


def flags_in(text):
    return set(re.findall(r"(?<=[ `])(?:--[a-z][-a-z]*|-[a-zA-Z]\b)", text))


@pages_with("console")
def test_each_command_prints_what_the_page_shows(page, sample):
    for step in re.split(r"^\$ ", "".join(blocks(page, "console")), flags=re.MULTILINE)[1:]:
        line, _, shown = step.partition("\n")
        if file := re.fullmatch(r"cat (\S+)", line):
            Path(file[1]).write_text(shown, "utf-8")
            continue
        script = f'parseval() {{ {shlex.join(PARSEVAL)} "$@"; }}\n{line}'
        run = subprocess.run(["sh", "-c", script], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8")
        pattern = re.escape(shown.rstrip()).replace(re.escape("..."), ".*")
        assert run.returncode == 0, f"{line}\n{run.stdout}"
        assert re.fullmatch(pattern, run.stdout.rstrip(), re.DOTALL), f"{line}\n{run.stdout}"


@pages_with("pycon")
def test_each_python_example_gives_what_the_page_shows(page, sample):
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page.name, str(page), 0)
    outcome = doctest.DocTestRunner(verbose=False).run(examples)
    assert outcome.attempted and not outcome.failed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_a_file_and_a_heading(page):
    inline = [child for token in tokens(page) for child in token.children or ()]
    targets = [
        child.attrs.get("href") or child.attrs["src"] for child in inline if child.type in ("link_open", "image")
    ]
    for target in (target for target in targets if "://" not in target):
        name, _, anchor = target.partition("#")
        path = page.parent / name if name else page
        assert path.exists(), target
        assert not anchor or anchor in anchors(path), target


def test_the_readme_lists_every_page():
    listed = re.findall(r"^\| \[.*?\]\((.*?)\)", PAGES[0].read_text("utf-8"), re.MULTILINE)
    assert sorted(PROJECT / name for name in listed) == PAGES[1:]


def test_the_page_of_commands_has_every_option_and_no_other():
    text = (PROJECT / "docs/commands.md").read_text("utf-8")
    assert flags_in(text) == flags()


def test_every_command_line_in_the_pages_has_real_options():
    lines = [line for page in PAGES for line in re.findall(r"[`\n$] ?parseval [^`|\n]*", page.read_text("utf-8"))]
    assert lines
    assert flags_in(" ".join(lines)) <= flags()


@pytest.mark.parametrize("name", parseval.__all__)
def test_the_page_of_the_api_has_every_public_name_with_its_positional_parameters(name):
    text, value = (PROJECT / "docs/api.md").read_text("utf-8"), getattr(parseval, name)
    assert name in text
    if inspect.isfunction(value) or name.endswith("Scorer") or value is parseval.Runs:
        parameters = inspect.signature(value).parameters.values()
        assert f"`{name}({', '.join(each.name for each in parameters if each.kind is not each.KEYWORD_ONLY)})`" in text
        keywords = {f"--{each.name.replace('_', '-')}" for each in parameters if each.kind is each.KEYWORD_ONLY}
        assert keywords - flags() <= {"--new", "--page", "--rows", "--monitor"}


def test_each_command_in_the_readmes_table_runs_on_the_sample(command, sample):
    lines = re.findall(r"^\|.*\| `parseval (.*?)` \|", PAGES[0].read_text("utf-8"), re.MULTILINE)
    assert len(lines) > 5
    assert [command("", *shlex.split(line)).code for line in lines] == [0] * len(lines)
