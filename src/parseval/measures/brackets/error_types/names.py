"""The type of error that an edit mends. The first rule that fits wins, and the labels are the Penn Treebank's."""

from collections.abc import Container, Iterable

from parseval.measures.brackets.error_types.working_tree import WorkingNode

_CLAUSES = frozenset({"S", "SINV", "SBAR"})
_MOVED = (
    ("pp_attachment", frozenset({"PP"})),
    ("np_attachment", frozenset({"NP"})),
    ("vp_attachment", frozenset({"VP"})),
    ("clause_attachment", _CLAUSES),
    ("modifier_attachment", frozenset({"RB", "ADVP", "ADJP"})),
)
_PHRASES = (
    _CLAUSES
    | {"SBARQ", "SQ", "ADJP", "ADVP", "CONJP", "FRAG", "INTJ", "LST", "NAC", "NP", "NX", "PP", "PRN", "PRT", "QP"}
    | {"NML", "RRC", "UCP", "VP", "WHADJP", "WHADVP", "WHNP", "WHPP", "X"}
)


def name_move(run: list[WorkingNode], source: WorkingNode, target: WorkingNode, neighbours: Iterable[str]) -> str:
    """`neighbours` are the labels on either side of the run, in its old place and in its new."""
    if "CC" in (run[0].label, run[-1].label, *neighbours):
        return "coordination"
    moved = {node.label for node in run}
    for name, labels in _MOVED:
        if moved & labels:
            return name
    if all("NP" in parent.label or "QP" in parent.label for parent in (source, target)):
        return "np_internal"
    return "other"


def name_relabelling(node: WorkingNode) -> str:
    return "single_word" if _is_one_word(node) else "label"


def name_phrase(node: WorkingNode, removed: bool) -> tuple[str, WorkingNode | None]:
    """The type of a phrase just added or about to be removed, and the child whose attachment decided it."""
    if _is_one_word(node):
        return "single_word", None
    if len(node.children) == 1 or (removed and len(node.parent.children) == 1):
        return "unary", None
    if node.label == "UCP" or (removed and node.neighbours()[1] == "CC"):
        return "coordination", None
    if child := _later_child(node, {"PP"}):
        return "pp_attachment", child
    if child := _later_child(node, _CLAUSES):
        return "clause_attachment", child
    labels = {child.label for child in node.children}
    if "NP" in node.parent.label and not labels & _PHRASES:
        return "np_internal", None
    if "ADVP" in node.label or "ADJP" in node.label:
        return "modifier_attachment", None
    if child := _later_child(node, {"ADVP", "ADJP"}):
        return "modifier_attachment", child
    if labels == {node.label}:
        return "np_internal" if node.label == "NP" else "coordination", None
    return "other", None


def _is_one_word(node: WorkingNode) -> bool:
    return len(node.children) == 1 and not node.children[0].children


def _later_child(node: WorkingNode, labels: Container[str]) -> WorkingNode | None:
    """The last child with one of the labels, unless that is the first child."""
    return next((child for child in node.children[:0:-1] if child.label in labels), None)
