import json
from pathlib import Path

import pytest

GOOD = '{"text": "La fin"}'
DONE = '{"text": "La fin", "annotation": "(La fin)SN #FT"}\n'


def test_other_fields_are_kept_to_the_byte(small_annotate):
    record = f'{{"id":{"9" * 5000},"duration":1.50,"text":"La une.\\nLe th\\u00e9\u2028", "x":{{}}'
    Path("in").write_text(f"\ufeff{record}}} \r\n\r\n\ufeff{GOOD}")
    added = ', "annotation": "(La une)SN . #FT\\n(Le thé )SN #FT"}\n'
    assert small_annotate("in", "--field", "text") == (0, record + added + DONE, "")


def test_jsonl_gives_sentences_with_offsets_in_the_field(small_annotate):
    texts = ["Un.\r\nDeux.", "", "Trois"]
    Path("in").write_text("".join(json.dumps({"say": text}) + "\n" for text in texts))
    result = small_annotate("in", "--field", "say", "--format", "jsonl", "--output-field", "s")
    found = [json.loads(line)["s"] for line in result.output.splitlines()]
    assert [[(each["start"], each["text"]) for each in record] for record in found] == [
        [(0, "Un."), (5, "Deux.")],
        [],
        [(0, "Trois")],
    ]


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('{"text": "La', "not JSON: unterminated string starting at column 10"),
        ('["La fin"]', "the record is an array, not an object"),
        ('{"txt": "La fin"}', 'no field "text" (the record has "txt")'),
        ('{"text": 7}', 'field "text" is a number, not a string'),
        ('{"text": "\\ud800"}', 'field "text" holds half of a surrogate pair'),
        (DONE.strip(), 'field "annotation" exists already (see --output-field)'),
        ("[" * 100_000, "the JSON is nested too deeply"),
        (json.dumps({"text": "a" * (2 << 20)}), 'in field "text": line 1 is longer than 1 MiB'),
        ("x" * (17 << 20), "the record is longer than 16 MiB"),
    ],
    ids=lambda value: value[:12],
)
def test_a_bad_record_is_named_by_line(small_annotate, line, message, jobs):
    Path("in").write_text(f"{GOOD}\n\n{line}\n{GOOD}\n")
    arguments = ["in", "--field", "text", "--lines", "--jobs", jobs]
    assert small_annotate(*arguments) == (1, DONE, f"troncon: in: line 3: {message}\n")
    skipped = f"troncon: in: line 3: {message}; record skipped\n"
    assert small_annotate(*arguments, "--on-error", "skip") == (0, DONE * 2, skipped)


def test_an_indented_array_is_refused_with_the_remedy(small_annotate):
    Path("in").write_text(json.dumps([{"text": "La fin"}], indent=2))
    status, _, messages = small_annotate("in", "--field", "text")
    assert status == 1
    assert messages.startswith("troncon: in: line 1: the JSON runs over several lines: put each")
