"""A file of groups as a spreadsheet saves it."""

import pytest
from experiment import output


@pytest.fixture
def grouped(command, write):
    def grouped(content):
        write("gold", output("vi")), write("test", output("vi", 2)), write("labels", content)
        return command("brackets -p COLLINS --format json --groups labels gold test")

    return grouped


@pytest.mark.parametrize(
    "content",
    [
        "genre\nnews\nweb\nnews\nnews\nweb\n",
        '\ufeff"news"\r\n"web"\r\n"news"\r\n"news"\r\n"web"\r\n\r\n',
        "news,,\nweb,,\n,,\nnews,,\nnews,,\nweb,,\n,,\n",
        "1\tnews\n2\tweb\n3\tnews\n4\tnews\n5\tweb\n",
        "id;Textsorte;Notiz\ns1;news;\ns2;web;\ns3;news;\ns4;news;\ns5;web;\n;;\n",
        ",0\n0,news\n1,web\n2,news\n3,news\n4,web\n",
        'id,text,genre\n1,"a, b",news\n2,c,web\n3,d,news\n4,e,news\n5,f,web\n',
        "sep=;\nid;genre;remark\n1;news;\n2;web;checked\n3;news;checked\n4;news;\n5;web;\n",
        "news,1\nweb,2\nnews,3\nnews,4\nweb,5\n",
        "1,news\n3,news\n4,news\n2,web\n5,web\n",
    ],
)
def test_it_gives_the_clean_files_result(grouped, content):
    groups = grouped(content).json["groups"]
    assert {name: (each["all"]["sentences"], round(each["all"]["f1"])) for name, each in groups.items()} == {
        "news": (3, 67),
        "web": (2, 50),
    }


def test_a_comma_in_some_labels_is_a_part_of_them(grouped):
    outcome = grouped("news, sport\nweb\nnews, sport\nweb\nweb\n")
    assert (list(outcome.json["groups"]), outcome.err) == (["news, sport", "web"], "")


@pytest.mark.parametrize(
    ("content", "warning"),
    [
        ("news\nNews\nweb\nweb\nweb\n", "groups of their own (news and News)"),
        ("news\nnews\nweb.\nweb\nweb\n", "groups of their own (web. and web)"),
        ("genre\nnews\nnews\nweb\nweb\n", "labels:1: this looks like a header"),
        ("a,x\na,y\nb,x\nb,y\nb,y\n", "2 columns could be the label"),
        ("7,a\n3,a\n9,b\n1,b\n12,b\n", "the ids do not rise"),
    ],
)
def test_what_may_be_a_slip_is_warned_of(grouped, content, warning):
    outcome = grouped(content)
    assert outcome.code == 0 and warning in outcome.err


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        ("genre\nnews\n\nnews\nweb\nweb\n", "labels:3: this line has no label"),
        ("1,a\n2,a\n3,\n4,b\n5,b\n", "labels:3: this line has no label"),
        ("a\na\na\nb\nb\nb\n", "6 labels, but gold has 5"),
        ("", "0 labels"),
    ],
)
def test_a_label_too_few_or_too_many_is_refused(grouped, content, fault):
    outcome = grouped(content)
    assert outcome.code == 1 and fault in outcome.err


def test_a_table_with_nothing_but_ids_is_warned_of(command, write):
    write("gold", output("ga") * 2), write("labels", "".join(f"{number},\n" for number in range(20)))
    assert "each sentence is a group" in command("brackets --groups labels gold gold").err
