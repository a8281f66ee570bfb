# Every target sets up what it needs in .venv. It takes Python 3.11 or later and a C++17 compiler.
PYTHON ?= python3
DATA ?= data
PORT ?= 8000
VOICE ?= en_US-john-medium
BIN := $(CURDIR)/.venv/bin
PIP := $(BIN)/pip install --quiet --disable-pip-version-check
export PATH := $(BIN):$(PATH)
# It only makes .venv. The scripts would take it for the Python that has pynini.
unexport PYTHON

ENGINE := runtime/cpp/CMakeLists.txt $(shell find runtime/cpp/engine runtime/cpp/python -type f)
CPP = $(shell find runtime/cpp tests -name '*.c' -o -name '*.cpp' -o -name '*.h' -o -name '*.hpp')
SAMPLE := Les poules du couvent couvent. M. Roy, qui a 21 ans, est bien arrivé à Paris !

.PHONY: run speak fst archives test lint sanitize fuzz platforms bench train lexicon dist installs wasm npm playground clean

# Annotate FILE, or a sample.
run: fst
	@$(if $(FILE),$(BIN)/troncon annotate "$(FILE)",echo '$(SAMPLE)' | $(BIN)/troncon annotate)

# Say FILE, or a sample, with a neural voice.
speak: fst .venv/voices
	$(BIN)/troncon speak --voice "$(VOICE)" -o out/speech.wav \
		$(if $(FILE),--file "$(FILE)",'Dr. Lee has read 12 books on lead pipes since May 3, 2021.')

# The archives and the engine compile side by side. The engine gives way, since it ends first.
fst:
	@$(MAKE) --no-print-directory -j2 archives .venv/troncon

archives: .venv/group-compile
	@$(BIN)/python build.py

test: fst .venv/group-test .venv/extras
	$(BIN)/pytest -q -n auto --dist loadfile

lint: .venv/group-lint .venv/group-test .venv/extras
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/clang-format --dry-run --Werror $(CPP)
	printf '%s\n' $(TIDIED) | xargs -P 2 -I{} $(BIN)/clang-tidy --quiet {} -- $(TIDY_FLAGS)

# The Piper example needs ONNX Runtime's headers, which Debian lacks.
TIDIED = $(filter-out runtime/cpp/examples/piper/%,$(filter %.cpp,$(CPP)))
# OpenFst 1.7.9 has templates that Clang refuses unless they are left unparsed.
TIDY_FLAGS = -std=c++17 -fdelayed-template-parsing -Iruntime/cpp/engine -Iruntime/cpp/api/include \
	-DTRONCON_VERSION='"0"' \
	-isystem $(shell $(BIN)/python -m nanobind --include_dir) \
	-isystem $(shell $(BIN)/python -c 'import sysconfig; print(sysconfig.get_path("include"))')

sanitize: archives
	tests/cpp/sanitize

fuzz: archives
	tests/cpp/fuzz

platforms: archives
	.ci/install cmake doctest-dev debian-reference-fr debian-reference-en \
		g++-aarch64-linux-gnu qemu-user g++-mingw-w64-x86-64-posix wine wine64
	tests/cpp/platforms

# DATA holds text/ and treebanks/: see docs/figures.md.
bench: fst .venv/extras
	$(BIN)/python tests/bench/speed.py "$(DATA)" $(ARGS)

train: fst .venv/group-train
	$(BIN)/python -m fst.training "$(DATA)" $(ARGS)

lexicon: .venv/group-compile
	$(BIN)/python -m fst.training.fr.words
	$(BIN)/python -m fst.training.fr.limsi_suffixes
	$(BIN)/python -m fst.training.en.importer /usr/share/wordnet /usr/share/dict/american-english

# The wheel is made from the sdist, which shows that the sdist needs no pynini.
dist: archives .venv/group-dist
	rm -rf dist out/dist
	$(BIN)/pyproject-build --outdir out/dist
	$(BIN)/auditwheel repair --wheel-dir dist out/dist/*.whl
	mv out/dist/*.tar.gz dist

installs: dist npm
	tests/installs

wasm: fst
	runtime/cpp/wasm/build

npm: wasm
	npm pack ./out/npm --pack-destination out

playground: wasm
	$(BIN)/python -m http.server --bind 127.0.0.1 --directory out/playground $(PORT)

clean:
	rm -rf out dist .venv

.venv/pip:
	$(PYTHON) -m venv .venv
	@$(PIP) 'pip>=25.1'
	@touch $@

.PRECIOUS: .venv/group-%
.venv/group-%: pyproject.toml .venv/pip
	$(PIP) --group $*
	@touch $@

.venv/troncon: pyproject.toml $(ENGINE) .venv/group-compile
	$(PIP) --group engine
	nice $(PIP) --no-build-isolation -C build-dir=out/engine -e .
	@touch $@

.venv/voices: | fst
	$(PIP) --no-build-isolation -C build-dir=out/engine -e '.[voices]'
	@touch $@

.venv/extras: .venv/troncon
	$(PIP) --no-build-isolation -C build-dir=out/engine -e '.[plot,praat,speak,voices,cluster]'
	@touch $@
