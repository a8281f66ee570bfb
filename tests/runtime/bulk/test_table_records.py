import csv
import io
import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.command_line import run_here
from troncon.bulk.record_syntax import Record
from troncon.bulk.table_layout import table_layout
from troncon.bulk.table_records import TableRecords

FIN = "(La fin)SN #FT"


@pytest.mark.parametrize(
    ("table", "field", "expected"),
    [
        (
            'id,text,n\n007,"La fin",1.50\n',
            "text",
            f'id,text,n,annotation\n007,"La fin",1.50,{FIN}\n',
        ),
        (
            "path\tSentence\na,b\tLa fin\n",
            "sentence",
            f"path\tSentence\tannotation\na,b\tLa fin\t{FIN}\n",
        ),
        ("text\nLa fin\n", "text", f"text\tannotation\nLa fin\t{FIN}\n"),
        ("id|text\na|La fin\n", "text", f"id|text|annotation\na|La fin|{FIN}\n"),
        ("LJ1|La fin\n", "text", f"LJ1|La fin|{FIN}\n"),
        ("LJ1|x, text|La fin\n", "normalized_text", f"LJ1|x, text|La fin|{FIN}\n"),
        ("1\t2\tLa fin\n", "3", f"1\t2\tLa fin\t{FIN}\n"),
        ("id;text\n1;La fin\n", "2", f"id;text;annotation\n1;La fin;{FIN}\n"),
        ("nom,texte\nA,La fin\n", "2", f"nom,texte,annotation\nA,La fin,{FIN}\n"),
        ("a\tLa fin\tx, y, z, t\n", "2", f"a\tLa fin\tx, y, z, t\t{FIN}\n"),
        ("1,5;La fin\n2;La fin\n", "2", f"1,5;La fin;{FIN}\n2;La fin;{FIN}\n"),
        ("a,1|La fin\nb|La fin\n", "text", f"a,1|La fin|{FIN}\nb|La fin|{FIN}\n"),
        ("file_a|Fin.|La fin\n", "3", f"file_a|Fin.|La fin|{FIN}\n"),
        ("id,text\n1,\n", "text", "id,text,annotation\n1,,\n"),
    ],
)
def test_each_kind_of_table_gains_a_column(small_annotate, table, field, expected):
    Path("in").write_text(table)
    assert small_annotate("in", "--field", field) == (0, expected, "")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_spreadsheets_file_reads_like_a_clean_one(small_annotate, encoding):
    Path("clean").write_text("id;text;note\n1;Le thé;\n2;La fin;\n")
    saved = "sep=;\nPrises;;\n;;\nid;text;note\n1;Le thé\n;;\nid;text;note\n2;La fin;;;"
    Path("saved").write_bytes(saved.replace("\n", "\r\n").encode(encoding))
    clean = small_annotate("clean", "--field", "text")
    assert small_annotate("saved", "--field", "text")[:2] == (0, clean.output)
    assert clean.output.endswith(f"2;La fin;;{FIN}\n")


def texts_of(table, batch=100):
    lines = list(enumerate(table.encode().split(b"\n"), 1))
    syntax = TableRecords(table_layout("in", lines, "text", True), lines, "new", "text", True)
    found = [
        each
        for at in range(0, len(lines), batch)
        for each in syntax.read(lines[at : at + batch], False)
    ]
    found += syntax.read([], True)
    return [each.text.decode() if isinstance(each, Record) else each for each in found]


@given(
    st.lists(st.tuples(*[st.text('ab ,;\t|"\n', max_size=8)] * 2), max_size=5),
    st.sampled_from(",;"),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    st.integers(1, 4),
)
def test_what_the_csv_module_writes_is_read_back(rows, separator, quoting, batch):
    file = io.StringIO()
    writer = csv.writer(file, delimiter=separator, quoting=quoting, lineterminator="\n")
    writer.writerows([("id", "text", "note"), *(("x", *row) for row in rows)])
    assert texts_of(file.getvalue(), batch) == [text for text, _ in rows]


@pytest.mark.parametrize("head", ["id\ttext\n", "id|text\n", ""])
def test_quotes_are_text_in_a_table_that_is_never_quoted(head):
    texts = ['"Oui', 'non"', '"Oui", dit-il', 'un "b"', '"']
    mark = "\t" if "\t" in head else "|"
    assert texts_of(head + "".join(f"1{mark}{text}\n" for text in texts)) == texts


def test_a_spreadsheets_tsv_may_have_a_line_end_in_a_cell():
    assert texts_of('id\ttext\n1\t"a\n\n""b"""\n2\tc\n') == ['a\n\n"b"', "c"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2,Oui, non", '3 cells parted by ",", where the table has 2'),
        ("2", 'one cell parted by ",", where the table has 2'),
        ('2,"Oui', "a quote opens a cell and is not closed"),
    ],
)
def test_a_bad_row_is_named_by_line_and_takes_no_other_with_it(small_annotate, row, message):
    Path("in").write_text(f'id,text\n1,La fin\n{row}\n3,"La fin"\n')
    before = f"id,text,annotation\n1,La fin,{FIN}\n"
    assert small_annotate("in", "--field", "text") == (
        1,
        before,
        f"troncon: in: line 3: {message}\n",
    )
    skipped = small_annotate("in", "--field", "text", "--on-error", "skip")
    assert skipped[:2] == (0, f'{before}3,"La fin",{FIN}\n')


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("id,sentence\n1,Oui\n", 'no column "text" (the header has "id", "sentence"'),
        ("audio|sentence\n1|Oui\n", 'no column "text" (the header has "audio", "sentence"'),
        ("text,annotation\nOui,\n", 'column "annotation" exists already'),
        ("text,text\nOui,Non\n", 'two columns are named "text"'),
        ("a1|anne|La fin\na2|anne|Le thé\n", "column 2 may name a speaker: give --field 3"),
        ("a1|0|La fin\na2|1|Oui\n", "column 2 may name a speaker: give --field 3"),
        ("a1|anne|La fin|fr\n", "column 2 may name a speaker: give --field 3"),
        ("name|sentence\nanne|Oui\n", 'no column "text" (the header has "name", "sentence"'),
    ],
)
def test_a_table_without_one_clear_column_is_refused(small_annotate, table, message):
    Path("in").write_text(table)
    status, output, errors = small_annotate("in", "--field", "text")
    assert (status, output) == (1, "")
    assert errors.startswith(f"troncon: in: line 1: {message}")


def test_the_new_cell_stays_one_cell(capfd, tmp_path):
    def run(table, *command):
        (tmp_path / "in").write_text(table)
        return run_here(capfd, *command, tmp_path / "in", "--field", "text").output

    (row,) = run("a1|Les enfants du village jouent. Oui.\n", "phonemize").splitlines()
    assert row.count("|") == 2
    assert "¦" in row
    assert row.endswith("‖ wi ‖")
    output = run('id,text\n1,"=1, ""a"". Oui."\n', "split")
    assert list(csv.reader(io.StringIO(output)))[1][2] == ' =1, "a".\nOui.'
    output = run('id,text\n1,"a|b"\n', "split", "--format", "jsonl")
    assert json.loads(list(csv.reader(io.StringIO(output)))[1][2])[0]["text"] == "a|b"


@pytest.mark.parametrize("jobs", [1, 2])
def test_several_tables_share_a_header_or_keep_their_names(small_annotate, jobs):
    Path("in").mkdir()
    for name in ("a.csv", "b.txt"):
        Path("in", name).write_text("id,text\n1,La fin\n")
    header, row = "id,text,annotation\n", f"1,La fin,{FIN}\n"
    assert small_annotate("in", "--field", "text", "--jobs", jobs).output == header + row * 2
    small_annotate("in", "--field", "text", "--out-dir", "out")
    assert Path("out/a.csv").read_text() == Path("out/b.txt").read_text() == header + row
