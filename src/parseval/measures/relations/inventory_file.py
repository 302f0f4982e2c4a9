"""Reading and checking inventory files. docs/inventories.md describes the format."""

import re
from functools import cache
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from parseval import bundled
from parseval.corpus.files.text import TextFile
from parseval.corpus.relation import PASSIVE, SLOTS
from parseval.errors import InputError, UsageError, excerpt, suggestion
from parseval.measures.relations.choices import Match, choose
from parseval.measures.relations.inventory import Inventory
from parseval.measures.series import Average

FORMATS = ("1", "2")
_MAX_TYPES = 2000
_RELATION = re.compile(r"([a-z]\w*) ?\(([^()]*)\)(?: ?< ?(\w+(?: \w+)*))?", re.ASCII)
_ARGUMENTS = {
    "format": 1,
    "match": 1,
    "headline": 1,
    "relation": None,
    "alias": 2,
    "optional-subtype": None,
    "passive": 1,
    "open": 0,
    "any-parent": 0,
}


@cache
def bundled_inventory(name: str) -> Inventory:
    """Never a file that happens to have that name in the working folder."""
    return read_inventory(TextFile.at(str(bundled.folder("params") / f"{name}.inventory"), lambda _: None))


def read_inventory(file: TextFile) -> Inventory:
    reader = _Reader(file.name)
    for line, raw in file.lines():
        if fields := raw.partition("#")[0].lower().split():
            reader.read(line, fields[0], fields[1:])
    return reader.inventory()


class _Reader:
    def __init__(self, file: str) -> None:
        self._file = file
        self._slots: dict[str, tuple[str, ...]] = {}
        self._parents: dict[str, tuple[str, ...]] = {}
        self._aliases: dict[str, str] = {}
        self._optional: set[str] = set()
        self._passive: str | None = None
        self._open, self._match, self._headline = False, Match.HIERARCHY, Average.MICRO
        self._any_parent = False
        self._defined: dict[str, int] = {}
        self._mentioned: dict[tuple[str, str], int] = {}

    def read(self, line: int, key: str, values: list[str]) -> None:
        if key not in _ARGUMENTS:
            hint = suggestion(key, _ARGUMENTS) or f"; a line starts with one of {', '.join(_ARGUMENTS)}"
            raise InputError(f"unknown key '{excerpt(key)}'{hint}", self._file, line)
        if _ARGUMENTS[key] not in (None, len(values)):
            raise InputError(f"{key} takes {_ARGUMENTS[key]} value(s); mend the line", self._file, line)
        try:
            self._apply(line, key, values)
        except UsageError as error:
            raise InputError(error.message, self._file, line) from None

    def _apply(self, line: int, key: str, values: list[str]) -> None:
        mentioned: list[str] = []
        match key:
            case "format" if values[0] not in FORMATS:
                raise UsageError(f"this release reads formats 1 and 2, not {excerpt(values[0])}; upgrade parseval")
            case "match":
                self._match = choose(Match, values[0], key)
            case "headline":
                self._headline = choose([Average.MICRO, Average.SENTENCE_MEAN], values[0], key)
            case "open":
                self._open = True
            case "any-parent":
                self._any_parent = True
            case "relation":
                mentioned = self._relation(line, " ".join(values))
            case "alias":
                self._define(values[0], line)
                self._aliases[values[0]] = values[1]
                mentioned = values[1:]
            case "optional-subtype":
                self._optional.update(mentioned := values)
            case "passive":
                self._define(PASSIVE, line)
                self._passive = values[0]
                mentioned = values
        for type_ in mentioned:
            self._mentioned.setdefault(("parent" if key == "relation" else "relation", type_), line)

    def _relation(self, line: int, text: str) -> list[str]:
        found = _RELATION.fullmatch(text)
        if not found:
            raise UsageError(f"cannot read '{excerpt(text)}'; write it as: relation dobj(head dependent) < obj")
        name, slots, parents = found[1], tuple(found[2].replace(",", " ").split()), (found[3] or "").split()
        if slots != tuple(slot for slot in SLOTS if slot in (*slots, "head", "dependent")):
            raise UsageError(f"{name} has the wrong slots; write [subtype] head dependent [initial-gr]")
        self._define(name, line)
        self._slots[name], self._parents[name] = slots, tuple(dict.fromkeys(parents))
        return parents

    def _define(self, name: str, line: int) -> None:
        if name in self._defined:
            raise UsageError(f"{name} is already defined on line {self._defined[name]}; keep one definition")
        if len(self._defined) == _MAX_TYPES:
            raise UsageError(f"past the limit of {_MAX_TYPES:,} relation types; use the key `open` instead")
        self._defined[name] = line

    def inventory(self) -> Inventory:
        if not self._slots:
            raise InputError("no relation is defined; add lines such as: relation dep(head dependent)", self._file)
        for (role, type_), line in self._mentioned.items():
            if type_ not in self._slots:
                hint = suggestion(type_, self._slots) or "; define it on a relation line"
                raise InputError(f"unknown {role} {excerpt(type_)}{hint}", self._file, line)
        if self._passive and "initial-gr" not in self._slots[self._passive]:
            message = f"{self._passive} has no initial-gr slot for a passive to mark; add one"
            raise InputError(message, self._file, self._defined[PASSIVE])
        try:
            TopologicalSorter(self._parents).prepare()
        except CycleError as error:
            cycle = error.args[1][::-1]
            message = f"the hierarchy has a cycle, {excerpt(' < '.join(cycle), 200)}; remove one of these parents"
            raise InputError(message, self._file, self._defined[cycle[0]]) from None
        return Inventory(
            Path(self._file).stem,
            self._slots,
            self._parents,
            self._aliases,
            frozenset(self._optional),
            self._passive,
            self._open,
            self._match,
            self._headline,
            self._any_parent,
        )
