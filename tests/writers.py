"""Made-up sentences, and a writer of them for every format. No writer uses the product's code."""

import json
import re
from random import Random
from typing import NamedTuple

TAGS = ["NN", "NNS", "VBD", "JJ", "DT"]
PHRASES = ["NP", "VP", "PP", "S"]


class Node(NamedTuple):
    label: str
    children: list
    """Nodes, and the positions of words."""

    def positions(self):
        return sorted(at for each in self.children for at in (each.positions() if isinstance(each, Node) else [each]))

    def nodes(self):
        """Each node after those below it."""
        return [*(node for each in self.children if isinstance(each, Node) for node in each.nodes()), self]


class Analysis(NamedTuple):
    words: list
    tags: list
    tree: Node
    arcs: list
    """For each word: its head's number from 1, or 0; and a label."""


def made_up_words(random, size):
    return [random.choice("bdfgklmnprst") + "".join(random.choices("aeioulnr", k=5)) for _ in range(size)]


def analysis(random, words, crossing=False):
    parts = list(range(len(words)))
    for _ in range(random.randint(1, len(words))):
        if crossing:
            random.shuffle(parts)
        start = random.randrange(len(parts))
        end = start + random.randint(1, 3)
        parts[start:end] = [Node(random.choice(PHRASES), parts[start:end])]
    arcs = [(random.randint(1, at) if at else 0, random.choice(["det", "aux", "conj"])) for at in range(len(words))]
    return Analysis(words, [TAGS[len(set(word)) % len(TAGS)] for word in words], Node("S", parts), arcs)


def corpora(seed, size, crossing=False):
    """A gold and a test of the same sentences."""
    random = Random(seed)
    texts = [made_up_words(random, random.randint(4, 8)) for _ in range(size)]
    return [[analysis(random, words, crossing) for words in texts] for _ in range(2)]


def _brackets(each, leaf="({tag} {word})", space=" "):
    def write(node):
        if isinstance(node, Node):
            return f"({node.label}{space}{space.join(map(write, node.children))})"
        return leaf.format(tag=each.tags[node], word=each.words[node], at=node)

    return write(each.tree)


def broken(text, random, indent=""):
    """The text with a line break in place of some of its spaces, or of some of those before a bracket."""
    share, places = random.choice([0, 0.1, 0.5, 1]), random.choice([" ", r" (?=\()"])
    return re.sub(places, lambda _: f"\n{indent}" if random.random() < share else " ", text)


def _numbered_nodes(each):
    """The phrases by their numbers, and for each phrase or position the number of its parent."""
    phrases = dict(enumerate(each.tree.nodes(), 500))
    numbers = {id(node): number for number, node in phrases.items()}
    parents = {
        numbers[id(child)] if isinstance(child, Node) else child: number
        for number, node in phrases.items()
        for child in node.children
    }
    return phrases, parents


def _export(each, number):
    phrases, parents = _numbered_nodes(each)
    rows = [f"{word}\t{tag}\t--\t--\t{parents[at]}\n" for at, (word, tag) in enumerate(zip(each.words, each.tags))]
    rows += [f"#{key}\t{node.label}\t--\t--\t{parents.get(key, 0)}\n" for key, node in phrases.items()]
    return f"#BOS {number}\n{''.join(rows)}#EOS {number}\n"


def _tiger(each, number):
    phrases, parents = _numbered_nodes(each)
    words = "".join(f'<t id="n{at}" word="{word}" pos="{each.tags[at]}"/>' for at, word in enumerate(each.words))
    edges = {key: "".join(f'<edge idref="n{at}"/>' for at in parents if parents[at] == key) for key in phrases}
    nodes = "".join(f'<nt id="n{key}" cat="{node.label}">{edges[key]}</nt>' for key, node in phrases.items())
    return f'<s id="s{number}"><graph><terminals>{words}</terminals><nonterminals>{nodes}</nonterminals></graph></s>\n'


def _alpino(each, _):
    def write(node):
        if isinstance(node, Node):
            return f'<node cat="{node.label.lower()}">{"".join(map(write, node.children))}</node>'
        return f'<node begin="{node}" word="{each.words[node]}" pt="{each.tags[node]}"/>'

    return f'<alpino_ds><node cat="top">{write(each.tree)}</node></alpino_ds>\n'


def _conll2012(each, _):
    rows = []
    for at, (word, tag) in enumerate(zip(each.words, each.tags)):
        opens = "".join(f"({node.label}" for node in reversed(each.tree.nodes()) if node.positions()[0] == at)
        closes = "".join(")" for node in each.tree.nodes() if node.positions()[-1] == at)
        rows.append(f"doc 0 {at} {word} {tag} {opens}*{closes} - - - - * -\n")
    return "".join(rows) + "\n"


def _span_line(each, _):
    spans = [[node.positions()[0], node.positions()[-1]] for node in each.tree.nodes()]
    return json.dumps([" ".join(each.words), spans, [node.label for node in each.tree.nodes()], each.tags]) + "\n"


def _rows(each, row, with_root=True):
    lines = []
    for at, (word, tag, (head, label)) in enumerate(zip(each.words, each.tags, each.arcs), 1):
        parts = {"at": at, "word": word, "tag": tag, "head": head, "label": label, "before": at - 1, "above": head - 1}
        if head or with_root:
            lines.append(row.format(**parts, governor=each.words[head - 1] if head else "ROOT") + "\n")
    return "".join(lines)


def _columns(row):
    return lambda each, _: _rows(each, row.replace(" ", "\t")) + "\n"


def _gr(each):
    return _rows(each, "({label} {governor} {word})", False)


def _typed(each):
    return _rows(each, "{label}({governor}-{head}, {word}-{at})")


def _rasp(each, _):
    rows = _rows(each, "(|{label}| |{governor}:{head}_NN1| |{word}:{at}_NN1|)", False)
    return f"({' '.join(f'|{word}|' for word in each.words)}) 1 ; (-1.5)\ngr-list: 1\n{rows}\n"


def _candc(each, _):
    rows = _rows(each, "({label} {governor}_{above} {word}_{before})", False)
    return f"{rows}<c> {' '.join(f'{word}|NN|N' for word in each.words)}\n\n"


def _corenlp(each, number):
    heading = f"Sentence #{number} ({len(each.words)} tokens):\n{' '.join(each.words)}\n\n"
    tree = _brackets(each, space="\n  ")
    return (
        f"{heading}Constituency parse: \n(ROOT\n  {tree})\n\nDependency Parse (basic dependencies):\n{_typed(each)}\n"
    )


def _words_and_tags(each, _):
    tagged = " ".join(f"{word}/{tag}" for word, tag in zip(each.words, each.tags))
    tree = _brackets(each, space="\n  ")
    return f"{tagged}\n\n(ROOT\n  {tree})\n\n{_typed(each)}\n"


CROSSING = {
    "old discbracket": lambda each, _: f"{_brackets(each, '({tag} {at})')}\t{' '.join(each.words)}\n",
    "discbracket": lambda each, _: _brackets(each, "({tag} {at}={word})") + "\n",
    "export": _export,
    "TIGER": _tiger,
    "Alpino": _alpino,
    "Alpino's documents": lambda each, number: f'<?xml version="1.0"?>\n{_alpino(each, number)}',
}
TREES = {
    "lines": lambda each, _: _brackets(each) + "\n",
    "indented": lambda each, _: _brackets(each, space="\n  ") + "\n\n",
    "numbered trees": lambda each, number: f"{number}\t{_brackets(each)}\n",
    "psd": lambda each, number: f"( (CODE <P_{number}>))\n\n/*\nnote (\n*/\n( {_brackets(each)})\n\n",
    "CoNLL-2012": _conll2012,
    "CoreNLP": _corenlp,
    "words and tags": _words_and_tags,
    "span lines": _span_line,
    **CROSSING,
}
UNTAGGED = {
    "untagged lines": lambda each, _: _brackets(each, "{word}") + "\n",
    "untagged, indented": lambda each, _: _brackets(each, "{word}", "\n  ") + "\n\n",
    "untagged, numbered": lambda each, number: f"{number}\n{_brackets(each, '{word}')}\n\n",
}
COLUMNS = {
    "CoNLL-U": _columns("{at} {word} _ _ {tag} _ {head} {label} _ _"),
    "CoNLL-U Plus": _columns("{at} {head} {word} {label} {tag}"),
    "CoNLL-2009": _columns("{at} {word} _ _ {tag} {tag} _ _ {head} {head} {label} {label} _ _"),
    "seven columns": _columns("{at} {word} _ {tag} O {head} {label}"),
    "Malt-TAB": _columns("{word} {tag} {head} {label}"),
}
DEPENDENCIES = {
    **COLUMNS,
    "typed": lambda each, _: _typed(each) + "\n",
    "CoreNLP": _corenlp,
    "words and tags": _words_and_tags,
}
RELATIONS = {
    "numbered GRs": lambda each, number: f"{number}\n{_gr(each)}\n",
    "paragraphs": lambda each, _: _gr(each) + "\n",
    "RASP": _rasp,
    "C&C": _candc,
    "DepBank": lambda each, _: f"sentence(\n  sentence_form({' '.join(each.words)})\nrasp(\n{_gr(each)})\n)\n\n",
}
OTHERS = {
    "FAME": lambda each, number: f"{number}\n{_rows(each, 'dobj({governor}, {word})', False)}\n",
    "1998": lambda each, number: f"{number}\n{_rows(each, 'ncsubj({governor},{word},_)', False)}\n",
}
RANKED = {
    "Berkeley": lambda each, _: f"-3.5\t{_brackets(each)}\n-4.5\t(X {_brackets(each)})\n\n",
    "Charniak": lambda each, number: f"2\t{number}\n-3.5\n{_brackets(each)}\n-4.5\n(X {_brackets(each)})\n\n",
    "Stanford, with dependencies": lambda each, _: "".join(
        f"# Parse {rank} with score -{rank}.5\n{tree}\n\n{_typed(each)}\n"
        for rank, tree in enumerate([_brackets(each), f"(X {_brackets(each)})"], 1)
    ),
    "Stanford": lambda each, _: (
        f"# Parse 1 with score -3.5\n{_brackets(each)}\n# Parse 2 with score -4.5\n(X {_brackets(each)})\n\n"
    ),
}
WRITERS = {**TREES, **DEPENDENCIES, **RELATIONS, **OTHERS, **RANKED}
_AROUND = {
    "TIGER": "<corpus><body>\n{}</body></corpus>\n",
    "Alpino": "<treebank>\n{}</treebank>\n",
    "CoNLL-U Plus": "# global.columns = ID HEAD FORM DEPREL XPOS\n{}",
}


def write_as(name, sentences):
    """The text of a file in this format. None stands for a blank line."""
    numbers = iter(range(1, len(sentences) + 1))
    text = "".join((WRITERS | UNTAGGED)[name](each, next(numbers)) if each else "\n" for each in sentences)
    return _AROUND.get(name, "{}").format(text)
