import pickle

import pytest

from parseval.errors import Notice, UsageError
from parseval.messages import Message, Option, for_command

ADVICE = Message("the words differ; ", Option("align", True), " or ", Option("params", "COLLINS"), " scores them")


def test_python_reads_keywords_and_the_command_reads_flags():
    assert ADVICE == "the words differ; align=True or params='COLLINS' scores them"
    assert for_command(ADVICE) == "the words differ; --align or -p COLLINS scores them"


def test_a_message_keeps_its_options_inside_another_and_through_a_pickle():
    error = pickle.loads(pickle.dumps(UsageError(Message("sentence 2: ", ADVICE), "a.mrg", 2)))
    assert [part.name for part in error.message.parts if isinstance(part, Option)] == ["align", "params"]
    assert str(error.notice.for_command()).startswith("a.mrg:2: sentence 2: the words differ; --align")


def test_text_that_looks_like_a_keyword_stays_text():
    assert Notice("align=True is a word here").for_command().message == "align=True is a word here"


@pytest.mark.parametrize(
    ("name", "keyword"), [("brackets", "params"), ("brackets", "max_errors"), ("gr", "match"), ("nbest", "top")]
)
def test_a_letter_that_messages_name_is_a_flag_of_that_option(command, name, keyword):
    (line,) = (
        each for each in command(f"{name} --help").out.splitlines() if f" --{keyword.replace('_', '-')}  " in each
    )
    assert Option(keyword).for_command() in line.split()
