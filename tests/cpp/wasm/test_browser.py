"""The npm package equals the native engine, and the playground shows what is typed."""

import json
import os
import re
import shutil
import subprocess
import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread

import pytest
from playwright.sync_api import expect, sync_playwright

import troncon
from troncon.engines import alphabets_of, open_engine

HERE = Path(__file__).parent
ROOT = HERE.parents[2]
LEXICON = HERE.parent / "lexicon.tsv"
TEXT = "Un RdV à New York 🙂 𝒜. " + "".join(
    (ROOT / name).read_text("utf-8")[:6000]
    for name in ("docs/reading.md", "docs/reading-english.md", "docs/liaison.md")
)
LOADING_MS = 60_000

pytestmark = pytest.mark.skipif(
    not all(map(shutil.which, ("emcmake", "npm", "chromium"))) and not os.environ.get("CI"),
    reason="needs emscripten, npm and chromium",
)


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def out():
    run(ROOT / "runtime/cpp/wasm/build", env=os.environ | {"PYTHON": sys.executable})
    return ROOT / "out"


@pytest.fixture(scope="module")
def project(out, tmp_path_factory):
    """A user's project, outside the checkout, with the packed package installed."""
    folder = tmp_path_factory.mktemp("project")
    packed = run("npm", "pack", "--silent", out / "npm", cwd=folder).strip()
    (folder / "package.json").write_text("{}")
    run("npm", "install", "--offline", "--no-audit", "--no-fund", f"./{packed}", cwd=folder)
    return folder


@pytest.mark.parametrize("grammar", ["fr-be", "en"])
def test_the_package_gives_what_python_gives(project, grammar):
    far = str(troncon.far_path(grammar))
    given = {"grammar": grammar, "text": TEXT, "lexicon": LEXICON.read_text("utf-8"), "far": far}
    script = shutil.copy(HERE / "calls.mjs", project)
    found = json.loads(run("node", script, input=json.dumps(given), cwd=project))

    native = troncon.Annotator(grammar, lexicon=LEXICON)
    assert found["version"] == troncon.__version__
    for name in ("text", "jsonl", "conllu"):
        assert found["rendered"][name] == native.render(TEXT, format=name)
    assert found["phones"] == {
        name: native.render(TEXT, alphabet=name, liaison="formal")
        for name in alphabets_of(open_engine(grammar))
    }
    assert "New York" in found["tokens"]
    assert found["slices"] == found["tokens"]
    assert found["streamed"] == found["pieces"]
    pieces = list(troncon.Splitter(native, 40).split(TEXT))
    assert [piece["text"] for piece in found["pieces"]] == found["places"] == pieces
    starts = [
        "input: line 2: 'NAME' is not a tag",
        "input: line 2: a letter is lost",
        "argument: no alphabet 'runes'",
        "argument: 1 <= minChars <= maxChars",
        "archive: not an OpenFst archive",
        "archive: the archive is damaged or cut short",
        "archive: absent.far: ENOENT",
        "argument: it has been closed",
    ]
    assert [e[: len(s)] for e, s in zip(found["errors"], starts, strict=True)] == starts


@pytest.mark.parametrize("page", ["docs/browser.md", "runtime/cpp/wasm/package/README.md"])
def test_the_example_of_the_docs_runs(project, page):
    example = re.search(r"```js\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S)[1]
    assert "kuvɑ̃" in run("node", "--input-type=module", input=example, cwd=project)


@pytest.mark.parametrize("language", ["fr", "en"])
def test_the_page_downloads_at_most_8_mb_for_a_language(out, language):
    files = [path for path in (out / "playground").rglob("*") if path.is_file()]
    needed = [path for path in files if path.suffix != ".pack" or path.stem == language]
    assert sum(path.stat().st_size for path in needed) <= 8_000_000


@pytest.fixture(scope="module")
def address(out):
    handler = partial(SimpleHTTPRequestHandler, directory=out / "playground")
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def page(browser):
    """At a phone's width."""
    faults = []
    page = browser.new_page(viewport={"width": 360, "height": 740})
    page.on("pageerror", lambda error: faults.append(error))
    yield page
    page.close()
    assert faults == []


def test_typing_shows_phones_and_sends_nothing(page, address):
    page.goto(address)
    expect(page.locator("#results")).to_be_visible(timeout=LOADING_MS)
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    for key in ["Tab"] * 4 + ["Control+a"]:
        page.keyboard.press(key)
    page.keyboard.type("Les 3 amis du couvent couvent.")
    expect(page.locator("#phones")).to_contain_text(re.compile(r"^le tʁwaz ami .*kuvɑ̃ .*kuv ‖$"))
    expect(page.locator("#sentences .spoken")).to_have_text(["trois"])
    expect(page.locator("#sentences .liaison")).to_have_text(["‿z"])
    expect(page.locator("#sentences .V .written")).to_have_text(["couvent"])
    expect(page.locator("#sentences .boundary").last).to_have_text("FT")

    markup = "<b>gras</b> <img src=x> " + "long" * 40
    page.get_by_label("Text", exact=True).fill(markup)
    assert "".join(page.locator(".written").all_text_contents()) == markup.replace(" ", "")
    assert page.locator("#results img").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    page.get_by_text("Your own words").click()
    page.locator("#lexicon").fill("gras,NAME")
    expect(page.get_by_role("status")).to_contain_text("line 1: 'NAME' is not a tag")
    page.locator("#lexicon").fill("gras,,,minu")
    page.get_by_label("Text", exact=True).fill("gras")
    expect(page.locator("#phones")).to_have_text("minu ‖")
    assert requests == []


def test_a_load_shows_its_progress_and_may_be_tried_again(page, address):
    held = []
    page.route("**/*.pack", lambda route: held.append(route))
    with page.expect_request("**/fr.pack"):
        page.goto(address)
    with page.expect_request("**/en.pack"):
        page.get_by_label("Language", exact=False).first.select_option("en")
    expect(page.get_by_role("progressbar")).to_be_visible()
    expect(page.get_by_role("status")).to_have_text("Loading English…")
    held[1].fulfill(status=503)
    expect(page.get_by_role("status")).to_contain_text("HTTP status 503")
    page.route("**/en.pack", lambda route: route.continue_())
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#results")).to_be_visible(timeout=LOADING_MS)
    expect(page.get_by_role("progressbar")).to_be_hidden()
    page.locator("#text").fill("2 cats")
    expect(page.locator("#phones")).to_have_text("ˈtu ˈkæts ‖")
