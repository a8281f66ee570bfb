"""Outside programs give the command's results: through an installed libtroncon, and without it."""

import ctypes
import json
import os
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

import troncon
from support.tiny_voices import write_kokoro, write_piper
from troncon.voices.models.kokoro import Kokoro
from troncon.voices.models.piper import Piper
from troncon.voices.symbols import STAND_INS, Fitting

SOURCES = Path(__file__).parents[2] / "runtime/cpp"
RELEASED = Path(__file__).parents[1] / "released"
TEXT = (
    "Les 12 000 oiseaux (dit-on) couvent au bord de l’étang. Viens-tu, M. Roy ?\n\n"
    "Le #1 du club\nles préside de temps en temps"
)


def run(*command, text="", **environment):
    done = subprocess.run(
        list(map(str, command)),
        input=text.encode(),
        capture_output=True,
        env=os.environ | environment,
    )
    assert done.returncode == 0, (done.stdout + done.stderr).decode()
    return done.stdout.decode()


def annotated(text, grammar="fr"):
    return "".join(f"{sentence}\n" for sentence in troncon.Annotator(grammar).annotate(text))


@pytest.fixture(scope="module")
def build_folder(tmp_path_factory):
    """Shared, so that the engine is compiled once for both kinds of library."""
    return tmp_path_factory.mktemp("libtroncon")


@pytest.fixture(scope="module", params=["shared", "static"])
def prefix(request, build_folder, tmp_path_factory):
    """An installed tree, moved from where it was installed."""
    folder = tmp_path_factory.mktemp(request.param)
    options = [
        "-DCMAKE_BUILD_TYPE=None",
        "-DCMAKE_INSTALL_LIBDIR=lib",
        f"-DTRONCON_STATIC={request.param == 'static'}",
        f"-DTRONCON_ARCHIVES={troncon.far_path('fr').parent}",
    ]
    run("cmake", "-S", SOURCES, "-B", build_folder, *options)
    run("cmake", "--build", build_folder, "--parallel", 2)
    run("cmake", "--install", build_folder, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")


def test_a_cmake_project_finds_the_library_and_its_archive(prefix, tmp_path):
    project = shutil.copytree(SOURCES / "examples/libtroncon", tmp_path / "project")
    run("cmake", "-S", project, "-B", tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}")
    run("cmake", "--build", tmp_path)
    tokens = [token for each in troncon.Annotator().phonemize(TEXT) for token in each.tokens]
    rows = [(each.text, each.upos, each.ipa or "", each.boundary or "") for each in tokens]
    assert run(tmp_path / "phones", TEXT) == "".join("\t".join(row) + "\n" for row in rows)


def test_the_installed_tree_has_the_texts_that_shipping_it_requires(prefix):
    names = {path.name for path in (prefix / "share/troncon").rglob("*")}
    assert names >= {"LICENSE", "NOTICE", "LICENCES", "LGPL-LR.txt", "MPL-2.0.txt", "Unicode.txt"}


def test_a_c_program_builds_from_pkg_config_and_needs_no_python_or_openfst(prefix, tmp_path):
    def ask(*question):
        return run("pkg-config", *question, "troncon", PKG_CONFIG_PATH=f"{prefix}/lib/pkgconfig")

    assert ask("--modversion").strip() == troncon.__version__
    program, source = tmp_path / "annotate", SOURCES / "examples/libtroncon/annotate.c"
    strict = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror"]
    flags = [*shlex.split(ask("--cflags", "--libs")), f"-Wl,-rpath,{prefix}/lib"]
    run("cc", *strict, source, "-o", program, *flags)
    archive = Path(ask("--variable=fardir").strip(), "fr.far")
    long = f"{TEXT}\n\n" * 600  # more than one of the example's blocks
    assert run(program, archive, "fr", text=long) == annotated(long)
    needed = [line.split()[0] for line in run("ldd", program).splitlines()]
    assert [name for name in needed if "python" in name or "fst" in name] == []


@pytest.mark.parametrize("prefix", ["shared"], indirect=True)
def test_a_program_compiled_with_the_released_header_runs_on_this_library(prefix, tmp_path):
    def output(headers):
        library = [f"-L{prefix}/lib", "-ltroncon", f"-Wl,-rpath,{prefix}/lib"]
        run("cc", f"-I{headers}", RELEASED / "program.c", "-o", tmp_path / "program", *library)
        return run(tmp_path / "program", troncon.far_path("fr"), TEXT)

    old = output(RELEASED / "include")
    assert old == output(prefix / "include")  # It starts with the sizes of the structs.
    assert "\noiseaux oiseaux NOUN.mp NOUN N " in old
    assert old.endswith(annotated(TEXT))


class Symbol(ctypes.Structure):
    _fields_ = [("symbol", ctypes.c_char_p), ("id", ctypes.c_int64), ("as", ctypes.c_char_p)]


def symbol_ids(library, family, entries, phones):
    table, ids, count = ctypes.c_void_p(), ctypes.POINTER(ctypes.c_int64)(), ctypes.c_size_t()
    array, data, size = (Symbol * len(entries))(*entries), phones.encode(), ctypes.c_size_t
    assert not library.troncon_symbols_open(family, array, size(len(array)), ctypes.byref(table))
    results = map(ctypes.byref, (ids, count))
    assert not library.troncon_symbol_ids(table, data, size(len(data)), *results)
    found = ids[: count.value]
    library.troncon_symbols_free(table)
    return found


def input_of(model, phones):
    """What the Python package gives the network."""

    def refuse(inputs):
        raise StopIteration(next(iter(inputs.values()))[0].tolist())

    model._network.run = refuse
    with pytest.raises(StopIteration) as stop:
        model.synthesize(phones.translate(Fitting(model, [].append)), 1)
    return stop.value.value


@pytest.mark.parametrize("prefix", ["shared"], indirect=True)
def test_the_version_and_symbol_ids_are_those_of_the_python_package(prefix, tmp_path):
    library = ctypes.CDLL(str(prefix / "lib/libtroncon.so"))
    library.troncon_version.restype = ctypes.c_char_p
    assert library.troncon_version().decode() == troncon.__version__
    phones = f"lə- pain ã $^_ qé, {''.join(STAND_INS)}."

    path = write_piper(tmp_path, phoneme_map={"q": ["k", "w"]})
    settings = path.with_suffix(".onnx.json")
    config = json.loads(settings.read_text())
    config["phoneme_id_map"] |= {"ai": [70], "p": [71, 72]}
    settings.write_text(json.dumps(config))
    entries = [(s.encode(), n) for s, ids in config["phoneme_id_map"].items() for n in ids]
    found = symbol_ids(library, b"piper", [*entries, (b"q", 0, b"kw")], phones)
    assert found == input_of(Piper(path, settings, "", None, 1), phones)

    folder = write_kokoro(tmp_path / "kokoro", "ff_tiny")
    files = [folder / name for name in ("onnx/model.onnx", "tokenizer.json", "voices/ff_tiny.bin")]
    entries = [
        (s.encode(), n) for s, n in json.loads(files[1].read_text())["model"]["vocab"].items()
    ]
    assert symbol_ids(library, b"kokoro", entries, phones) == input_of(
        Kokoro(*files, "", 1), phones
    )


def test_stock_openfst_gives_the_same_annotation(tmp_path):
    program, source = tmp_path / "annotate", SOURCES / "examples/openfst/annotate.cpp"
    run("c++", "-std=c++17", source, "-o", program, "-lfstfar", "-lfst")
    english = "The old map, which she can't read, shows 3 roads."
    for grammar, text in (("fr", TEXT), ("fr-limsi", TEXT), ("en", english)):
        found = run(program, troncon.far_path(grammar), grammar, text=text)
        assert found == annotated(text, grammar)
