# Sourced by `sanitize`, `fuzz` and `platforms`: gathers the archives, and defines how to build.
root=$(cd "$(dirname "$0")/../.." && pwd)
work=${BUILD:-$root/out}/cpp
python=${PYTHON:-$root/.venv/bin/python}

export TRONCON_TEST_ARCHIVES=$work/archives
mkdir -p "$TRONCON_TEST_ARCHIVES"
for language in fr en; do
  [ -f "$root/out/$language.far" ] || { echo "no out/$language.far: run \`make fst\`" >&2; exit 1; }
  cp "$root/out/$language.far" "$TRONCON_TEST_ARCHIVES"
done
cp "$root/tests/cpp/words.txt" "$TRONCON_TEST_ARCHIVES"
PYTHONPATH=$root "$python" "$root/tests/support/small_grammar.py" "$TRONCON_TEST_ARCHIVES/small.far"

# build NAME [CMAKE_OPTION...] builds into $work/NAME. It prints its log only if it fails.
build() {
  local folder=$work/$1
  shift
  {
    cmake -S "$root/tests/cpp" -B "$folder" "$@" &&
      cmake --build "$folder" --parallel "${JOBS:-$(getconf _NPROCESSORS_ONLN)}"
  } >"$folder.log" 2>&1 || { cat "$folder.log" >&2; exit 1; }
}

# build_sanitized NAME FLAGS [CMAKE_OPTION...]
build_sanitized() {
  local flags="-O1 -g1 -fno-omit-frame-pointer -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS $2"
  build "$1" -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS="$flags" "${@:3}"
}
