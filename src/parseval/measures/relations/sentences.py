"""From two corpora of any kind to the pairs of sentences of relations that are scored."""

from collections.abc import Iterator

from parseval.corpus.corpus import Corpus
from parseval.corpus.pairing import Pairs
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import TreeText
from parseval.corpus.relation import RelationSentence
from parseval.corpus.sentence import AnySentence
from parseval.errors import InputError, Notice, excerpt, suggestion
from parseval.measures.relations.checks import RelationChecks
from parseval.measures.relations.inventory import Inventory
from parseval.measures.relations.rules import RelationRules
from parseval.memo import Memo
from parseval.messages import Message, Option


def are_conll(pairs: Pairs) -> bool:
    return pairs.gold.kind is pairs.test.kind is Kind.DEPENDENCIES


def scored_sentences(
    pairs: Pairs, text: Corpus[RelationSentence] | None, rules: RelationRules
) -> Iterator[tuple[RelationSentence, RelationSentence]]:
    """Each pair, with only the relations that the rules score."""
    options, inventory = rules.options, rules.inventory
    is_kept, has_any = Memo(rules.keeps), False
    for gold, test in _sentences(pairs, text, rules):
        if rules.are_dependencies and (inventory.aliases or not inventory.open):
            gold, test = _with_known_labels(gold, inventory), _with_known_labels(test, inventory)
        if options.threshold:
            test = test._replace(relations=[each for each in test.relations if each.weight >= options.threshold])
        if options.only:
            gold = gold._replace(relations=[each for each in gold.relations if is_kept[each.type]])
            test = test._replace(relations=[each for each in test.relations if is_kept[each.type]])
        has_any = has_any or bool(gold.relations)
        yield gold, test
    if options.only and not has_any:
        pairs.warn(Notice(f"no relation here is of the types {', '.join(options.only)}", pairs.gold.name))


def _sentences(
    pairs: Pairs, text: Corpus[RelationSentence] | None, rules: RelationRules
) -> Iterator[tuple[RelationSentence, RelationSentence]]:
    rows = pairs.with_text(text)
    if rules.are_dependencies:
        from parseval.measures.relations.dependency_pairs import aligned_sentences, typed_sentences

        if are_conll(pairs):
            yield from aligned_sentences(pairs, rules.options)
            return
        rows = typed_sentences(pairs, rows, rules.options)

    def relations(sentence: AnySentence) -> RelationSentence:
        """Derived relations lose their positions, so that trees score as the file that `convert` makes of them."""
        if isinstance(sentence, RelationSentence):
            return sentence
        assert isinstance(sentence, TreeText) and rules.derivation
        return rules.derivation.sentence(sentence, pairs.warn).unplaced()._replace(plain=True)

    checks = RelationChecks(pairs.warn, pairs.gold.kind is pairs.test.kind is Kind.TREES, rules.are_dependencies)
    for gold, test, words in rows:
        gold, test = relations(gold), relations(test)
        if words:
            gold, test = checks.with_text(gold, test, words)
        checks.add(gold, test, bool(words))
        yield gold, test
    checks.finish()


def _with_known_labels(sentence: RelationSentence, inventory: Inventory) -> RelationSentence:
    relations = []
    for index, relation in enumerate(sentence.relations):
        if known := inventory.vocabulary.get(relation.type.lower()):
            relation = relation._replace(type=known[0])
        elif not inventory.open:
            for_dependencies = Message("; use ", Option("inventory", "ud"), " for dependencies")
            hint = suggestion(relation.type, inventory.slots) or for_dependencies
            message = Message(f"Unknown relation name {excerpt(relation.type)}", hint)
            raise InputError(message, sentence.file, sentence.line_of(index))
        relations.append(relation)
    return sentence._replace(relations=relations)
