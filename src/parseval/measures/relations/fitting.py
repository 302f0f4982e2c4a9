"""From the user's options, and from what the two corpora hold, to the rules."""

from dataclasses import replace

from parseval.corpus.corpus import Corpus
from parseval.corpus.readers.format import Kind, Sample
from parseval.corpus.readers.relations import carroll, gr
from parseval.errors import InputError, Notice, UsageError, Warn, excerpt, suggestion
from parseval.measures.relations.inventory import Inventory
from parseval.measures.relations.inventory_file import bundled_inventory
from parseval.measures.relations.rules import RelationRules
from parseval.messages import Command, Message, Option

DEPENDENCY_KINDS = (Kind.DEPENDENCIES, Kind.TYPED)


def fitted_rules(rules: RelationRules, gold: Corpus, test: Corpus, warn: Warn) -> RelationRules:
    """The rules with the inventory that the corpora call for, unless the user named one."""
    options = rules.options
    _check_kinds(gold, test, has_inventory=options.inventory is not None)
    are_dependencies = gold.kind in DEPENDENCY_KINDS
    if not are_dependencies and (options.punct != "keep" or options.subtypes):
        warn(
            Notice(
                Message(Option("punct"), " and ", Option("subtypes"), " change nothing, as they are for dependencies")
            )
        )
        options = replace(options, punct="keep", subtypes=False)
    inventory = _default_inventory(gold, test, warn) if options.inventory is None else rules.inventory
    if Kind.TREES in (gold.kind, test.kind):
        _check_derivable(inventory)
    options = replace(options, only=tuple(sorted({_type(name, inventory) for name in options.only})))
    return replace(rules, options=options, inventory=inventory, are_dependencies=are_dependencies).checked()


def is_of_1998(corpus: Corpus) -> bool:
    """Whether it is in the notation of Carroll et al. (1998), which implies their inventory."""
    return corpus.format is carroll.FORMAT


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
    return replace(corpus, reading=reading)


def _check_kinds(gold: Corpus, test: Corpus, has_inventory: bool) -> None:
    for corpus, partner in ((gold, test), (test, gold)):
        may_be_relations = has_inventory or partner.kind is Kind.RELATIONS
        if corpus.kind is Kind.UNNAMED and not may_be_relations and not Sample(corpus.files[0]).is_numbered:
            raise corpus.misplaced(Kind.RELATIONS.value)
        if corpus.kind is Kind.FAME and not has_inventory and not is_of_1998(partner):
            fault = Message("this holds FAME relations; use ", Command("fame"), " on it, or give ")
            raise InputError(Message(fault, Option("inventory"), " if they are not FAME's"), corpus.name)
    if (gold.kind in DEPENDENCY_KINDS) != (test.kind in DEPENDENCY_KINDS):
        message = f"this holds {test.kind.value}, but {gold.name} holds {gold.kind.value}"
        raise InputError(f"{message}; dependencies can be scored only against dependencies", test.name)


def _default_inventory(gold: Corpus, test: Corpus, warn: Warn) -> Inventory:
    if is_of_1998(gold) or is_of_1998(test):
        guess = "the notation is that of 1998, so the inventory is carroll98; "
        warn(Notice(Message(guess, Option("inventory"), " overrides this")))
        return bundled_inventory("carroll98")
    return bundled_inventory("ud" if gold.kind in DEPENDENCY_KINDS else "rasp")


def _check_derivable(inventory: Inventory) -> None:
    rasp = bundled_inventory("rasp")
    needed = (type_ for type_ in rasp.slots if rasp.is_leaf(type_))
    if not inventory.passive or any(inventory.slots.get(type_) != rasp.slots[type_] for type_ in needed):
        fault = f"trees give RASP's relations, and {inventory.name} has others; "
        raise UsageError(Message(fault, Command("fame"), " compares across schemes"))


def _type(name: str, inventory: Inventory) -> str:
    type_ = inventory.aliases.get(name.lower(), name.lower())
    if inventory.open and name not in inventory.aliases:
        return name
    if type_ not in inventory.slots:
        hint = suggestion(type_, inventory.slots) or f"; its types are {', '.join(inventory.slots)}"
        raise UsageError(Message(Option("only"), f" names '{excerpt(name)}', which {inventory.name} lacks{hint}"))
    return type_
