"""The three layouts of the Universal Dependencies scorer, byte for byte. A row that has no figures gets dashes."""

from collections.abc import Mapping

from parseval.tally import Tally

_Tallies = Mapping[str, Tally | None]
_RULE = "+".join(["-" * 11] * 5)
_ABSENT = f"{'-':>10} |" * 3
_HEADLINES = {"LAS": "LAS F1", "MLAS": "MLAS", "BLEX": "BLEX", "ELAS": "ELAS F1", "EULAS": "EULAS F1"}


def headlines(rows: _Tallies) -> str:
    figures = {name: "-" if tally is None else f"{_f1(tally):.2f}" for name, tally in rows.items()}
    return "".join(f"{title} Score: {figures[name]}\n" for name, title in _HEADLINES.items() if name in figures)


def verbose(rows: _Tallies, aligned: Mapping[str, int]) -> str:
    lines = ["Metric     | Precision |    Recall |  F1 Score | AligndAcc", _RULE]
    for name, tally in rows.items():
        if tally is None:
            lines.append(f"{name:11}|{_ABSENT}")
            continue
        shares = _share(tally.matched, tally.test), _share(tally.matched, tally.gold), _f1(tally)
        accuracy = f"{_share(tally.matched, aligned[name]):10.2f}" if name in aligned else ""
        lines.append(f"{name:11}|" + "".join(f"{share:10.2f} |" for share in shares) + accuracy)
    return "\n".join([*lines, ""])


def counts(rows: _Tallies, aligned: Mapping[str, int]) -> str:
    lines = ["Metric     | Correct   |      Gold | Predicted | Aligned", _RULE]
    for name, tally in rows.items():
        if tally is None:
            lines.append(f"{name:11}|{_ABSENT}")
            continue
        words = tally.matched if name == "Words" else aligned.get(name) or ""
        lines.append(f"{name:11}|" + "".join(f"{count:10} |" for count in tally) + f"{words:10}")
    return "\n".join([*lines, ""])


def _share(part: float, whole: float) -> float:
    """The division comes first, as in the UD scorer, or a figure halfway between two could round differently."""
    return 100 * (part / whole) if whole else 0.0


def _f1(tally: Tally) -> float:
    return _share(2 * tally.matched, tally.gold + tally.test)
