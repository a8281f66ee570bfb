import pytest

TIMES = "00:00:01,000 --> 00:00:02,000"


def srt(*cues):
    return "\n".join(f"{number}\n{TIMES}\n{cue}\n" for number, cue in enumerate(cues, 1))


@pytest.mark.parametrize(
    ("source", "said"),
    [
        (srt("Où vont\nles", "<i>enfants</i> ? Ici."), "Où vont les enfants ? / Ici."),
        (srt("{\\an8}<font color=red>Un</font>\\Nmot &amp; 2 < 3"), "Un mot & 2 < 3"),
        (srt("- Oui\n- Non", "- [Paul] Si.", "MARIE: Bon."), "Oui / Non / Si. / Bon."),
        (srt("Il en reste", "12", "ici"), "Il en reste 12 ici"),
        (srt("Un<br>mot<BR/>ici"), "Un mot ici"),
        (srt("Un\nmot.", "Ici.").replace("\n", "\r\r\n"), "Un mot. / Ici."),
        (srt("Un\n\nmot", "", "ici"), "Un mot ici"),
        (f"1\n{TIMES} X1:4\nUn\n2\n0:00:02.5 --> 0:00:03.5\nmot", "Un mot"),
        (srt("Un titre") + "\n2\n00:00:09,000 --> 00:00:10,000\nLa suite", "Un titre / La suite"),
    ],
)
def test_what_srt_says(read, source, said):
    assert read(source, "srt") == said
    assert read(iter(source.replace("\n", "\r\n")), "srt") == said


def test_what_webvtt_says(read):
    source = (
        "WEBVTT - essai\nKind: captions\n\nSTYLE\n::cue { color: red }\n\nNOTE non\nnon plus\n\n"
        "début\n00:01.000 --> 00:02.000 align:start\n<v.a Paul>Les <c.b>amis</c>\n\n"
        "00:02.000 --> 00:03.000\n<v Paul>arrivent</v>\n<v Anne><ruby>enfin<rt>non</rt></ruby>"
    )
    assert read(source, "vtt") == "Les amis arrivent / enfin"


def test_rolling_captions_are_said_once(read):
    cues = [" \nles<00:00:01.500><c> amis</c>", "les amis\n ", "les amis\nsont<00:00:02.500> là"]
    source = "WEBVTT\n\n" + "\n".join(f"00:01.000 --> 00:02.000\n{cue}\n" for cue in cues)
    assert read(source, "vtt") == "les amis sont là"


@pytest.mark.parametrize(
    ("cue", "message"),
    [
        ("2\n00:00:0x,000 --> 00:00:04,000\nNon.", "line 6: cannot read the times of the cue"),
        ("2\n00:00:03,000 -> 00:00:04,000\nNon.", "line 6: cannot read the times of the cue"),
        ("2\nNon.\nNon plus.", "line 5: the cue '2' has no times"),
    ],
)
def test_a_broken_cue_follows_on_error(command, cue, message):
    files = {"a.srt": f"{srt('Un.')}\n{cue}\n\n{srt('Trois.')}"}
    status, _, messages = command("split", "a.srt", files=files)
    assert (status, messages.count("\n")) == (1, 1)
    assert messages.startswith(f"troncon: a.srt: {message}")
    skipped = command("split", "a.srt", "--on-error", "skip")
    assert skipped == (0, "Un.\nTrois.\n", f"{messages[:-1]}; cue skipped\n")
