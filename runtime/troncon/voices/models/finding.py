"""From what a user calls a voice to its model: a path, or a name on the Hugging Face Hub."""

import os
import re
from contextlib import suppress
from pathlib import Path

from troncon.voices.models.interface import Model, VoiceError
from troncon.voices.models.kokoro import LANGUAGES, Kokoro
from troncon.voices.models.piper import Piper

PIPER_HOME = "rhasspy/piper-voices"
KOKORO_HOME = "onnx-community/Kokoro-82M-v1.0-ONNX"
_PIPER_NAME = re.compile(r"(([a-z]{2,3})_[A-Z]{2})-(\w+)-(x_low|low|medium|high)")
_KOKORO_NAME = re.compile(rf"[{''.join(LANGUAGES)}][fm]_[a-z]+")
_KOKORO_MODEL, _KOKORO_TOKENIZER = "onnx/model.onnx", "tokenizer.json"
_KOKORO_LICENCE = "Apache-2.0, for Kokoro and the voices that come with it"
_LICENCE = re.compile(r"^\W*licen[cs]e:[ \t]*(\S.*?)\s*$", re.IGNORECASE | re.MULTILINE)


def open_model(
    voice: str | os.PathLike[str], speaker: str | None = None, threads: int | None = None
) -> Model:
    """`speaker` chooses among those of a Piper voice, or the voices of a Kokoro folder."""
    name, path = os.fspath(voice), Path(voice)
    if name and path.is_dir():
        return _from_folder(path, speaker, threads)
    if path.is_file():
        return _from_file(path, speaker, threads)
    if found := _PIPER_NAME.fullmatch(name):
        locale, language, person, quality = found.groups()
        return _piper_by_name(f"{language}/{locale}/{person}/{quality}", name, speaker, threads)
    if _KOKORO_NAME.fullmatch(name):
        return _from_file(_fetch(KOKORO_HOME, f"voices/{name}.bin"), speaker, threads)
    raise VoiceError(
        f"no voice {name!r}: give a file or a folder that exists, a Piper name such as "
        "fr_FR-siwis-medium or en_US-john-medium, or a Kokoro name such as ff_siwis or af_heart"
    )


def _from_file(path: Path, speaker: str | None, threads: int | None) -> Model:
    if path.suffix == ".bin":
        if speaker is not None:
            raise VoiceError(f"the voice {path.stem} has only one speaker")
        return _kokoro(path, None, threads)
    model = path.with_suffix("") if path.name.endswith(".onnx.json") else path
    for settings in (Path(f"{model}.json"), model.with_suffix(".json")):
        if settings != model and settings.is_file():
            licence = _licence(model.with_name("MODEL_CARD")) or "not stated beside the model"
            return Piper(model, settings, licence, speaker, threads)
    if home := _kokoro_home(model):
        return _kokoro(_styles_in(home, speaker), model, threads)
    raise VoiceError(
        f"{path}: not a voice: Piper needs {model.name}.json beside it, "
        f"and Kokoro needs {_KOKORO_TOKENIZER} and voices/"
    )


def _from_folder(folder: Path, speaker: str | None, threads: int | None) -> Model:
    if (folder / _KOKORO_TOKENIZER).is_file():
        return _kokoro(_styles_in(folder, speaker), None, threads)
    models = sorted(folder.glob("*.onnx"))
    if len(models) != 1:
        raise VoiceError(f"{folder}: the folder holds {len(models)} .onnx files: name one voice")
    return _from_file(models[0], speaker, threads)


def _piper_by_name(folder: str, name: str, speaker: str | None, threads: int | None) -> Model:
    file, card = f"{folder}/{name}.onnx", f"{folder}/MODEL_CARD"
    settings = _fetch(PIPER_HOME, f"{file}.json")
    if not _cached(PIPER_HOME, file):
        with suppress(VoiceError):  # the voice works without its card
            _fetch(PIPER_HOME, card)
    licence = _licence(_cached(PIPER_HOME, card))
    licence = licence or f"see https://huggingface.co/{PIPER_HOME}/blob/main/{card}"
    return Piper(_fetch(PIPER_HOME, file), settings, licence, speaker, threads)


def _kokoro(styles: Path, model: Path | None, threads: int | None) -> Model:
    """A voice runs on the model that lies with it, or else on the Hub's."""
    home = _kokoro_home(styles)
    if home and not model:
        candidates = [home / _KOKORO_MODEL, *sorted(home.glob("*.onnx"))]
        model = next(filter(Path.is_file, [*candidates, *sorted(home.glob("onnx/*.onnx"))]), None)
    tokenizer = home / _KOKORO_TOKENIZER if home else _fetch(KOKORO_HOME, _KOKORO_TOKENIZER)
    licence = _licence(home and home / "README.md") or _KOKORO_LICENCE
    return Kokoro(model or _fetch(KOKORO_HOME, _KOKORO_MODEL), tokenizer, styles, licence, threads)


def _kokoro_home(file: Path) -> Path | None:
    folders = file.absolute().parents[:2]
    return next((each for each in folders if (each / _KOKORO_TOKENIZER).is_file()), None)


def _styles_in(home: Path, speaker: str | None) -> Path:
    found = {each.stem: each for each in sorted([*home.glob("*.bin"), *home.glob("voices/*.bin")])}
    if speaker in found or (speaker is None and len(found) == 1):
        return found[speaker or next(iter(found))]
    if not found:
        raise VoiceError(
            f"{home}: no Kokoro voice here: they are files such as voices/af_heart.bin"
        )
    raise VoiceError(f"{home}: choose a speaker among {', '.join(found)}")


def _licence(card: Path | None) -> str | None:
    if card is None or not card.is_file():
        return None
    return "; ".join(_LICENCE.findall(card.read_text("utf-8", errors="replace"))) or None


def _cached(repository: str, file: str) -> Path | None:
    from huggingface_hub import try_to_load_from_cache

    found = try_to_load_from_cache(repository, file)
    return Path(found) if isinstance(found, str) else None


def _fetch(repository: str, file: str) -> Path:
    """A file that is in the cache costs no request, so a voice works offline once fetched."""
    if path := _cached(repository, file):
        return path
    from huggingface_hub import hf_hub_download

    try:
        return Path(hf_hub_download(repository, file))
    except Exception as error:  # the client lets those of its HTTP library through
        raise VoiceError(
            f"cannot fetch {file} from https://huggingface.co/{repository}: {_cause(error)}"
        ) from None


def _cause(error: BaseException) -> str:
    """The client wraps the cause in a guess about the connection."""
    while not hasattr(error, "response") and error.__cause__:
        error = error.__cause__
    status = getattr(getattr(error, "response", None), "status_code", None)
    if status is None:
        return str(error).strip().partition("\n")[0] or type(error).__name__
    advice = "check the name" if status == 404 else "fetch it by other means, and give its path"
    return f"the server answered {status}: {advice}"
