"""The three layouts of the Universal Dependencies scorer, byte for byte."""

from parseval.measures.dependencies.measure import DependencyScores
from parseval.tally import Tally

_RULE = "+".join(["-" * 11] * 5)
_HEADLINES = {"LAS": "LAS F1", "MLAS": "MLAS", "BLEX": "BLEX", "ELAS": "ELAS F1", "EULAS": "EULAS F1"}


def headlines(scores: DependencyScores) -> str:
    return "".join(f"{title} Score: {_f1(scores.metrics[name]):.2f}\n" for name, title in _HEADLINES.items())


def verbose(scores: DependencyScores) -> str:
    lines = ["Metric     | Precision |    Recall |  F1 Score | AligndAcc", _RULE]
    for name, tally in scores.metrics.items():
        shares = _share(tally.matched, tally.test), _share(tally.matched, tally.gold), _f1(tally)
        accuracy = f"{_share(tally.matched, scores.aligned[name]):10.2f}" if name in scores.aligned else ""
        lines.append(f"{name:11}|" + "".join(f"{share:10.2f} |" for share in shares) + accuracy)
    return "\n".join([*lines, ""])


def counts(scores: DependencyScores) -> str:
    lines = ["Metric     | Correct   |      Gold | Predicted | Aligned", _RULE]
    for name, tally in scores.metrics.items():
        aligned = tally.matched if name == "Words" else scores.aligned.get(name) or ""
        lines.append(f"{name:11}|" + "".join(f"{count:10} |" for count in tally) + f"{aligned:10}")
    return "\n".join([*lines, ""])


def _share(part: float, whole: float) -> float:
    """The division comes first, as there: a figure exactly halfway between two could otherwise round differently."""
    return 100 * (part / whole) if whole else 0.0


def _f1(tally: Tally) -> float:
    return _share(2 * tally.matched, tally.gold + tally.test)
