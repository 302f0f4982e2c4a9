"""From the user's options, and from what the two corpora hold, to a scheme."""

from collections.abc import Sequence

from parseval.corpus.corpus import Corpus
from parseval.corpus.readers import carroll, gr
from parseval.corpus.readers.format import Kind, Sample
from parseval.errors import InputError, Notice, UsageError, Warn, excerpt, suggestion
from parseval.measures.dependencies.convention import Convention
from parseval.measures.relations.choices import Compat, Match, Slots, choose
from parseval.measures.relations.inventory import Inventory
from parseval.measures.relations.inventory_file import bundled_inventory
from parseval.measures.relations.rules import Scheme

KINDS = (Kind.RELATIONS, Kind.DEPENDENCIES, Kind.TYPED, Kind.TREES, Kind.FAME, Kind.UNNAMED)
DEPENDENCY_KINDS = (Kind.DEPENDENCIES, Kind.TYPED)


def choose_scheme(
    gold: Corpus,
    test: Corpus,
    warn: Warn,
    *,
    inventory: Inventory | None = None,
    match: str | None = None,
    slots: str | None = None,
    compat: str | None = None,
    threshold: float = 0,
    partial_credit: float | None = None,
    only: Sequence[str] = (),
    convention: Convention | None = None,
) -> Scheme:
    """None leaves a choice to the files and the inventory."""
    _check_kinds(gold, test, inventory)
    are_dependencies = gold.kind in DEPENDENCY_KINDS
    if convention and convention != Convention() and not are_dependencies:
        warn(Notice("--punct and --subtypes change nothing, as they are for dependencies"))
    inventory = inventory or _default_inventory(gold, test, warn)
    if Kind.TREES in (gold.kind, test.kind):
        _check_derivable(inventory)
    return Scheme(
        inventory,
        inventory.match if match is None else choose(Match, match),
        Slots.ALL if slots is None else choose(Slots, slots),
        None if compat is None else choose(Compat, compat),
        threshold,
        partial_credit,
        only=tuple(sorted({_type(name, inventory) for name in only})),
        dependencies=convention or Convention() if are_dependencies else None,
    )


def with_inventory(corpus: Corpus, inventory: Inventory) -> Corpus:
    """The corpus, ready to be read as relations of these types."""

    def other_inventory(name: str, slots: int) -> str | None:
        others = (bundled_inventory(each) for each in ("carroll98", "rasp") if each != inventory.name)
        fitting = (other for other in others if name in other.vocabulary and len(other.vocabulary[name][1]) == slots)
        return next((other.name for other in fitting), None)

    if corpus.kind is Kind.FAME and inventory is not bundled_inventory("fame"):
        corpus = corpus.read_as(carroll.FORMAT)  # a few relations of 1998 look just like FAME
    elif corpus.kind is Kind.UNNAMED:
        corpus = corpus.read_as(gr.FORMAT)
    reading = corpus.reading._replace(vocabulary=inventory.vocabulary, other_inventory=other_inventory)
    return corpus._replace(reading=reading)


def _check_kinds(gold: Corpus, test: Corpus, inventory: Inventory | None) -> None:
    for corpus, partner in ((gold, test), (test, gold)):
        may_be_relations = inventory or partner.kind is Kind.RELATIONS
        if corpus.kind is Kind.UNNAMED and not may_be_relations and not Sample(corpus.files[0]).is_numbered:
            raise corpus.misplaced(Kind.RELATIONS.value)
        if corpus.kind is Kind.FAME and not inventory and partner.format is not carroll.FORMAT:
            message = "this holds FAME relations; use `parseval fame` on it, or give --inventory if they are not FAME's"
            raise InputError(message, corpus.name)
    if (gold.kind in DEPENDENCY_KINDS) != (test.kind in DEPENDENCY_KINDS):
        message = f"this holds {test.kind.value}, but {gold.name} holds {gold.kind.value}"
        raise InputError(f"{message}; dependencies can be scored only against dependencies", test.name)


def _default_inventory(gold: Corpus, test: Corpus, warn: Warn) -> Inventory:
    if carroll.FORMAT in (gold.format, test.format):
        warn(Notice("the notation is that of 1998, so the inventory is carroll98; --inventory overrides this"))
        return bundled_inventory("carroll98")
    return bundled_inventory("ud" if gold.kind in DEPENDENCY_KINDS else "rasp")


def _check_derivable(inventory: Inventory) -> None:
    rasp = bundled_inventory("rasp")
    needed = (type_ for type_ in rasp.slots if rasp.is_leaf(type_))
    if not inventory.passive or any(inventory.slots.get(type_) != rasp.slots[type_] for type_ in needed):
        raise UsageError(
            f"trees give RASP's relations, and {inventory.name} has others; `parseval fame` compares across schemes"
        )


def _type(name: str, inventory: Inventory) -> str:
    type_ = inventory.aliases.get(name.lower(), name.lower())
    if inventory.open and name not in inventory.aliases:
        return name
    if type_ not in inventory.slots:
        hint = suggestion(type_, inventory.slots) or f"; its types are {', '.join(inventory.slots)}"
        raise UsageError(f"--only names '{excerpt(name)}', which {inventory.name} lacks{hint}")
    return type_
