"""Outside programs give the command's results: through an installed libtroncon, and without it."""

import os
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

import troncon

SOURCES = Path(__file__).parents[2] / "runtime/cpp"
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


def test_stock_openfst_gives_the_same_annotation(tmp_path):
    program, source = tmp_path / "annotate", SOURCES / "examples/openfst/annotate.cpp"
    run("c++", "-std=c++17", source, "-o", program, "-lfstfar", "-lfst")
    english = "The old map, which she can't read, shows 3 roads."
    for grammar, text in (("fr", TEXT), ("fr-limsi", TEXT), ("en", english)):
        found = run(program, troncon.far_path(grammar), grammar, text=text)
        assert found == annotated(text, grammar)
