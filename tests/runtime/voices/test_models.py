import json
from types import SimpleNamespace

import huggingface_hub
import pytest

from support.tiny_voices import SYMBOLS, write_kokoro, write_piper
from troncon.voices import Voice, VoiceError
from troncon.voices.models.finding import KOKORO_HOME, PIPER_HOME, open_model


def inputs_of(model, symbols):
    seen, run = {}, model._network.run
    model._network.run = lambda inputs: seen.update(inputs) or run(inputs)
    sound = model.synthesize(symbols, 1.0)
    assert len(sound.edges) == len(symbols) + 1
    return seen


def test_piper_pads_each_symbol(piper):
    assert "".join(SYMBOLS[n] for n in inputs_of(open_model(piper), "ab")["input"][0]) == "^_a_b_$"


def test_piper_joins_the_symbols_that_its_voice_has_as_one(tmp_path):
    ids = {symbol: [number] for number, symbol in enumerate(SYMBOLS)} | {"ai": [20]}
    model = open_model(write_piper(tmp_path, phoneme_id_map=ids))
    assert inputs_of(model, "aib")["input"].tolist() == [[1, 0, 20, 0, 11, 0, 2]]


@pytest.mark.parametrize(("accent", "alphabet"), [("en", "espeak-gb"), ("en-us", "espeak")])
def test_piper_takes_the_accent_that_it_was_trained_on(tmp_path, accent, alphabet):
    assert open_model(write_piper(tmp_path, espeak={"voice": accent})).alphabets[0] == alphabet


def test_a_piper_speaker_is_a_name_or_a_number(tmp_path):
    path = write_piper(tmp_path, num_speakers=2, speaker_id_map={"anne": 0, "paul": 1})
    assert [open_model(path, name)._speaker for name in (None, "paul", "1")] == [0, 1, 1]
    with pytest.raises(VoiceError, match="no speaker '2': give anne, paul"):
        open_model(path, "2")


def test_kokoro_takes_the_style_row_of_its_length(tmp_path):
    seen = inputs_of(open_model(write_kokoro(tmp_path, "ff_tiny")), "abc")
    assert "".join(SYMBOLS[n] for n in seen["input_ids"][0]) == "$abc$"
    assert seen["style"].tolist() == [[2] * 256]


def test_a_kokoro_voice_is_found_from_its_file_its_folder_or_its_model(tmp_path):
    write_kokoro(tmp_path, "ff_one", "af_two")
    assert open_model(tmp_path / "voices/ff_one.bin").alphabets == ("espeak",)
    assert open_model(tmp_path, "af_two").alphabets == ("misaki",)
    assert open_model(tmp_path / "onnx/model.onnx", "ff_one").name == "ff_one"
    with pytest.raises(VoiceError, match="choose a speaker among af_two, ff_one"):
        open_model(tmp_path)


@pytest.fixture
def hub(tmp_path, monkeypatch):
    """A Hub in a folder, with an empty cache."""
    fetched = {}

    def download(repository, file):
        if not (tmp_path / repository / file).exists():
            error = OSError("Not Found")
            error.response = SimpleNamespace(status_code=404)
            raise error
        assert (repository, file) not in fetched
        return fetched.setdefault((repository, file), str(tmp_path / repository / file))

    monkeypatch.setattr(huggingface_hub, "hf_hub_download", download)
    monkeypatch.setattr(huggingface_hub, "try_to_load_from_cache", lambda *key: fetched.get(key))
    return tmp_path


def test_a_name_is_fetched_once_with_its_licence(hub):
    card = write_piper(hub / PIPER_HOME / "fr/fr_FR/tiny/low").with_name("MODEL_CARD")
    card.write_bytes(b"## Dataset\r\n\r\n* URL: none\r\n* License: CC0\r\n")
    write_kokoro(hub / KOKORO_HOME, "ff_tiny")
    for _ in range(2):
        assert open_model("fr_FR-tiny-low").licence == "CC0"
        assert open_model("ff_tiny").licence.startswith("Apache-2.0")


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("fr_FR-none-low", r"cannot fetch fr/fr_FR/none/low/.* answered 404: check the name"),
        ("af_none", r"cannot fetch voices/af_none\.bin from https://huggingface\.co/onnx-"),
        ("siwis.onnx", "no voice 'siwis.onnx': give a file or a folder that exists"),
    ],
)
def test_a_voice_that_cannot_be_had_says_why(hub, name, message):
    with pytest.raises(VoiceError, match=message):
        open_model(name)


@pytest.mark.parametrize(
    ("suffix", "content", "message"),
    [
        (".onnx", "version https://git-lfs", "not a usable ONNX model"),
        (".onnx", "", "should be one Ceil node"),
        (".onnx.json", "{", "not a Piper voice's settings: Expecting"),
        (".onnx.json", "[]", "not a Piper voice's settings"),
        (".onnx.json", "{}", "no 'phoneme_id_map'"),
    ],
)
def test_a_damaged_file_is_named(tmp_path, suffix, content, message):
    path = write_piper(tmp_path)
    path.with_suffix(suffix).write_text(content)
    with pytest.raises(VoiceError, match=f"low{suffix}: .*{message}"):
        open_model(path)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_settings_may_have_been_saved_by_an_editor(tmp_path, encoding):
    settings = write_piper(tmp_path).with_suffix(".onnx.json")
    settings.write_text(json.dumps(json.loads(settings.read_text()), ensure_ascii=False), encoding)
    assert "ə" in open_model(settings).symbols


def test_a_voice_and_a_grammar_must_match(tmp_path, annotator):
    with pytest.raises(VoiceError, match="speaks en, and the grammar small reads fr"):
        Voice(write_piper(tmp_path, espeak={"voice": "en-us"}), annotator)
    with pytest.raises(VoiceError, match="speaks de: "):
        Voice(write_piper(tmp_path, espeak={"voice": "de"}))
