"""Most pairs get no look from the check for shifts, which must change no warning."""

from hypothesis import given
from hypothesis import strategies as st

from parseval.corpus.pairing.shifts import ShiftCheck
from parseval.corpus.relation import RelationSentence


def first_of_the_run(offsets):
    """Judges every pair in turn. An offset is which gold sentence a test has the words of, and None is a failure."""
    run, any_in_place = [], False
    for place, offset in enumerate(offsets):
        if offset and 0 <= place + offset < len(offsets):
            run.append(place + 1)
        elif offset == 0 and 0 < place < len(offsets) - 1 and len(run) < 5:
            run, any_in_place = [], True
    return run[:1] if len(run) >= (5 if any_in_place else 2) else []


@given(st.lists(st.tuples(st.sampled_from([0, 1, -1, None]), st.integers(1, 6)), max_size=6))
def test_the_warning_is_that_of_a_look_at_every_pair(stretches):
    offsets, notices = [offset for offset, length in stretches for _ in range(length)], []
    check = ShiftCheck(notices.append)
    for number, offset in enumerate(offsets, 1):
        check.add(
            number, RelationSentence([], "f", number), [f"w{number}"], [] if offset is None else [f"w{number + offset}"]
        )
    check.finish()
    assert [notice.line for notice in notices] == first_of_the_run(offsets)
