"""wasm_speed.py DATA: the npm package against the native engine, on text that each reads once.

It needs `make wasm`. Each round has new annotators, which are timed without their loading.
"""

import hashlib
import json
import subprocess
import sys
import time
from pathlib import Path

import corpus

import troncon

PACKAGE = Path(__file__).parents[2] / "out/npm/index.js"
ROUNDS = 3
# Processor time counts all of Node's threads, and so its compiling of the hot code too.
SCRIPT = f"""
import {{ createHash }} from "node:crypto";
import {{ readFileSync }} from "node:fs";
import {{ Annotator }} from {json.dumps(PACKAGE.as_uri())};
const {{ grammar, alphabet, text }} = JSON.parse(readFileSync(0, "utf-8"));
const seconds = (usage) => (usage.user + usage.system) / 1e6;
let start = process.cpuUsage();
const annotator = await Annotator.open(grammar);
const loading = seconds(process.cpuUsage(start));
start = process.cpuUsage();
const output = annotator.render(text, {{ alphabet }});
const spent = seconds(process.cpuUsage(start));
console.log(JSON.stringify([spent, createHash("sha256").update(output).digest("hex"), loading]));
"""


def native(grammar, alphabet, text):
    annotator = troncon.Annotator(grammar)
    start = time.process_time()
    output = annotator.render(text, alphabet=alphabet)
    return time.process_time() - start, hashlib.sha256(output.encode()).hexdigest()


def webassembly(grammar, alphabet, text):
    given = json.dumps({"grammar": grammar, "alphabet": alphabet, "text": text})
    command = ["node", "--input-type=module", "--eval", SCRIPT]
    return json.loads(subprocess.check_output(command, input=given, text=True))


def main(data):
    novels = (data / "text/fr-novels.txt").read_text("utf-8")
    for grammar, text in (("fr", novels), ("en", corpus.english(data))):
        for alphabet in (None, "ipa"):
            task = grammar, alphabet, text
            rounds = [(native(*task), webassembly(*task)) for _ in range(ROUNDS)]
            (own, digest), (other, other_digest, loading) = map(min, zip(*rounds, strict=True))
            if digest != other_digest:
                sys.exit(f"the outputs differ for {grammar}")
            print(
                f"{grammar} {'phonemize' if alphabet else 'annotate'}: {len(text.split()):,} words,"
                f" native {own:.2f} s, WebAssembly {other:.2f} s, {other / own:.2f} times;"
                f" loading {loading:.2f} s"
            )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
