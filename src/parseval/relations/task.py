"""From the user's options, and from what the two corpora hold, to a scheme."""

import os
from typing import NamedTuple

from parseval.convert.sources import derivation
from parseval.corpus.formats import Format, Kind
from parseval.corpus.loader import Corpus, Input, Loader
from parseval.corpus.text import TextFile
from parseval.errors import InputError, Notice, UsageError
from parseval.relations.inventory import Inventory
from parseval.relations.inventory_file import bundled_inventory, load_inventory
from parseval.relations.options import Compat, Match, Slots, choose
from parseval.relations.scheme import Scheme

KINDS = (Kind.RELATIONS, Kind.DEPENDENCIES, Kind.TREES, Kind.FAME)


class Options(NamedTuple):
    """As the user gave them. None leaves the choice to the files and the inventory."""

    match: str | None = None
    slots: str = "all"
    inventory: str | os.PathLike[str] | None = None
    compat: str | None = None
    threshold: float = 0
    partial_credit: float | None = None
    text: TextFile | None = None


class Task(NamedTuple):
    """Two corpora, and how to score them."""

    gold: Corpus
    test: Corpus
    scheme: Scheme
    text: TextFile | None


def load_task(gold: Input, test: Input, options: Options, loader: Loader) -> Task:
    return make_task(loader.load(gold, *KINDS, role="gold"), loader.load(test, *KINDS, role="test"), options, loader)


def make_task(gold: Corpus, test: Corpus, options: Options, loader: Loader) -> Task:
    # A few two-slot relations of 1998 look just like FAME.
    is_carroll = options.inventory is not None or Format.CARROLL in (gold.format, test.format)
    for corpus in (gold, test):
        if corpus.kind is Kind.FAME and not is_carroll:
            message = "this holds FAME relations; use `parseval fame` on it, or give --inventory carroll98"
            raise InputError(message, corpus.name)
    if (gold.kind is Kind.DEPENDENCIES) != (test.kind is Kind.DEPENDENCIES):
        raise InputError(
            f"this holds {test.kind.value}, but {gold.name} holds {gold.kind.value}; "
            "CoNLL can be scored only against CoNLL",
            test.name,
        )
    inventory = _inventory(gold, test, options, loader)
    scheme = Scheme(
        inventory,
        inventory.match if options.match is None else choose(Match, options.match),
        choose(Slots, options.slots),
        None if options.compat is None else choose(Compat, options.compat),
        options.threshold,
        options.partial_credit,
        options.text is not None,
        derivation(gold, test),
    )
    return Task(gold, test, scheme, options.text)


def _inventory(gold: Corpus, test: Corpus, options: Options, loader: Loader) -> Inventory:
    if options.inventory is not None:
        inventory = load_inventory(options.inventory, loader.warn, loader.encoding)
    elif Format.CARROLL in (gold.format, test.format):
        inventory = bundled_inventory("carroll98")
        loader.warn(Notice("the notation is that of 1998, so the inventory is carroll98; --inventory overrides this"))
    else:
        return bundled_inventory("ud" if gold.kind is Kind.DEPENDENCIES else "rasp")
    if Kind.TREES in (gold.kind, test.kind):
        rasp = bundled_inventory("rasp")
        needed = (type_ for type_ in rasp.slots if rasp.is_leaf(type_))
        if not inventory.passive or any(inventory.slots.get(type_) != rasp.slots[type_] for type_ in needed):
            raise UsageError(
                f"trees give RASP's relations, and {inventory.name} has others; `parseval fame` compares across schemes"
            )
    return inventory
