import formats
import pytest

from parseval.corpus.loader import Loader
from parseval.corpus.systems import Analyses, load_systems
from parseval.errors import InputError


@pytest.fixture
def load(write):
    for stem in ("runs/a", "lr=0.1/a"):
        write(f"{stem}.mrg", formats.TREES), write(f"{stem}.gr", formats.GR), write(f"{stem}.log", "epoch 1\n")
    write("trees.gr", formats.TREES)

    def load(*specs):
        systems = load_systems(specs, Analyses("gold", None, None), Loader(print))
        return [
            (name, *(corpus and corpus.name for corpus in (run.trees, run.relations))) for name, (run,), _ in systems
        ]

    return load


@pytest.mark.parametrize(
    ("spec", "expected"),
    [
        ("runs/a", ("a", "runs/a.mrg", "runs/a.gr")),
        ("runs/a.gr,runs/a.mrg", ("a", "runs/a.mrg", "runs/a.gr")),
        ("best=runs/a.gr", ("best", None, "runs/a.gr")),
        ("lr=0.1/a.mrg", ("a", "lr=0.1/a.mrg", None)),
        ("slow=lr=0.1/a.mrg", ("slow", "lr=0.1/a.mrg", None)),
        ("trees.gr", ("trees", "trees.gr", None)),
    ],
)
def test_a_system_is_a_stem_or_files_and_content_decides_which_half_each_is(load, spec, expected):
    assert load(spec) == [expected]


def test_systems_that_would_share_a_name_get_their_paths(load):
    assert [name for name, _, _ in load("runs/a", "lr=0.1/a")] == ["runs/a", "lr=0.1/a"]


def test_two_files_for_one_half_are_refused(load):
    with pytest.raises(InputError, match="the same kind"):
        load("runs/a.mrg,trees.gr")
