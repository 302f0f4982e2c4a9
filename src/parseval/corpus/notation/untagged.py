"""Trees with no tags, such as `(S (NP the owl) (VP hunts))`, and those with no labels either."""

import re
from collections.abc import Iterable
from contextlib import suppress

from parseval.corpus.notation.leaves import Leaves
from parseval.corpus.notation.parentheses import check_length, follows_the_tree, not_a_tree, unbalanced, unescaped
from parseval.corpus.penn import ONLY_PHRASES, PHRASES, split_label
from parseval.corpus.tree import SPACE, Bracket, MalformedTree, Tree, escape
from parseval.errors import excerpt

_LABELLED = re.compile(r"(\()\s*([^\s()]*)|(\))|([^\s()]+)", re.ASCII)
_BARE = re.compile(r"(\()()|(\))|([^\s()]+)", re.ASCII)
_BEFORE_TAG = re.compile(r"(?<=[\s+])[()](?=/[A-Z])", re.ASCII)  # as in Sejong's (/SS
_ALONE = re.compile(r"(\([^\s()]+\s+)([()])(?=\s*\))", re.ASCII)  # as in (P ()
_EMPTY = re.compile(r"\(\s*([^\s()]*)(\s*)\)", re.ASCII)
_PADDED = re.compile(r"\(\s+([^\s()]+)", re.ASCII)
_UNPADDED = re.compile(r"\([^\s()]", re.ASCII)
_INSIDE_WORD = re.compile(r"\s([^\s()]+\([^\s()]*\))", re.ASCII)  # as in f(x)
_SAMPLED, _ENOUGH_LEAVES = 2**15, 200  # characters, and words


def parse_untagged(text: str) -> Tree:
    """The first token in a bracket is its label, and the rest are words."""
    text = text.strip(SPACE)
    if text and text[0] != "(":
        raise not_a_tree(text)
    check_length(text)
    if "/" in text:
        text = _BEFORE_TAG.sub(lambda found: escape(found[0]), text)
    if "\\(" in text:
        with suppress(MalformedTree):
            return _parse_labelled(unescaped(text))
    if _ALONE.search(text):
        with suppress(MalformedTree):
            return _parse_labelled(_ALONE.sub(lambda found: found[1] + escape(found[2]), text))
    try:
        return _parse_labelled(text)
    except MalformedTree:
        # `(SYM \)` holds a backslash, so a lone `\)` is a word only if the tree cannot be read otherwise.
        with suppress(MalformedTree):
            return _parse_labelled(unescaped(text))
        raise


def have_tags(lines: Iterable[str]) -> bool:
    """Whether trees have tags, to judge by their first lines.

    Nearly every word must be alone in a bracket. Since `(S (NP Ann) (VP left))` is so too, the labels of those brackets
    must not be those of phrases.
    """
    text = ""
    for line in lines:
        if line.replace(" ", "") not in ("", "(())"):
            text += f" {line[:_SAMPLED]}"
        if len(text) > _SAMPLED:
            break
    leaves = Leaves.of(text)
    tags = [leaf[0] for leaf in leaves.tokens if len(leaf) == 2]
    before_phrases = re.findall(r"\([^\s()]+\s+[^\s()][^()]*(?=\()", text, re.ASCII)  # as in (VP ate (NP
    after_phrases = re.findall(r"\)\s*[^\s()][^()]*(?=\))", text, re.ASCII)  # as in frog) today)
    spaced, loose = leaves.with_spaces(), len(before_phrases) + len(after_phrases)
    has_spaced_words = len(tags) > max(spaced, _ENOUGH_LEAVES) and 100 * loose < len(tags)  # as Vietnamese has
    if 10 * (spaced + loose) > len(tags) and not has_spaced_words:
        return False
    over_phrases = set(re.findall(r"\(([^\s()]+)\s*(?=\([^\s)])", text, re.ASCII))
    return 2 * sum(tag in over_phrases or split_label(tag)[0] in ONLY_PHRASES for tag in tags) < len(tags)


def _parse_labelled(text: str) -> Tree:
    tree = _parse(text, _LABELLED, inside=True)
    if tree.words and (word := _word_taken_for_a_bracket(text, tree)):
        raise MalformedTree(f"'{excerpt(word, 30)}' may be words or a bracket; write -LRB- and -RRB- if it is words")
    return tree


def _word_taken_for_a_bracket(text: str, tree: Tree) -> str | None:
    """Text in parentheses that would lose a word, or the parentheses themselves, if it were read as a bracket."""
    for empty in _EMPTY.finditer(text):
        label, space = empty.groups()
        is_phrase = split_label(label)[0] in PHRASES or any(label == each for each, _, _ in tree.brackets)
        if not label[:1].isalpha() or not (space or is_phrase):
            return empty[0]
    if inside := _INSIDE_WORD.search(text):
        return inside[1]
    if _UNPADDED.search(text):
        return next((padded[0] for padded in _PADDED.finditer(text) if not padded[1].isupper()), None)
    return None


def parse_bare(text: str) -> Tree:
    """Every token is a word, as in `( the ( big dog ) )`."""
    check_length(text)
    return _parse(text, _BARE, inside=False)


def _parse(text: str, tokens: re.Pattern[str], inside: bool) -> Tree:
    """`inside` says that every word must be in a bracket, and every labelled bracket must have a word."""
    words: list[str] = []
    brackets: list[Bracket] = []
    unclosed: list[int] = []
    for token in tokens.finditer(text):
        opens, label, closes, word = token.groups()
        if opens:
            unclosed.append(len(brackets))
            brackets.append((label, len(words), len(words)))
        elif closes and not unclosed:
            raise unbalanced(text)
        elif closes:
            index = unclosed.pop()
            label, start, _ = brackets[index]
            if label and start == len(words) and not label.isupper():
                raise MalformedTree(f"'{excerpt(label, 30)}' is alone in its bracket; put a label before it")
            brackets[index] = label, start, len(words)
        elif inside and not unclosed:
            raise follows_the_tree(text[token.start() :])
        else:
            words.append(word)
            if len(words) % 1024 == 0:
                Tree(words, [], []).within_limits()
    if unclosed:
        raise unbalanced(text)
    return Tree(words, [""] * len(words), [each for each in brackets if each[1] < each[2]]).within_limits()
