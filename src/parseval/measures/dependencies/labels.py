"""The labels of Universal Dependencies. CLAS, MLAS and BLEX tell those of content words from the others."""

from parseval.memo import Memo

_FUNCTION_LABELS = frozenset("aux case cc clf cop det mark".split())
_CONTENT_LABELS = frozenset(
    "acl advcl advmod amod appos ccomp compound conj csubj dep discourse dislocated expl fixed flat goeswith iobj list"
    " nmod nsubj nummod obj obl orphan parataxis reparandum root vocative xcomp".split()
)
UNIVERSAL_LABELS = _FUNCTION_LABELS | _CONTENT_LABELS | {"punct"}

without_subtype = Memo[str, str](lambda label: label.partition(":")[0] or label).__getitem__
is_function = Memo[str, bool](lambda label: without_subtype(label) in _FUNCTION_LABELS).__getitem__
is_content = Memo[str, bool](lambda label: without_subtype(label) in _CONTENT_LABELS).__getitem__
