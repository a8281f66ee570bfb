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
# Processor time counts all of Node's threads, so the first annotator also pays for compiling the
# hot code. The second shares that code, and nothing else.
SCRIPT = f"""
import {{ createHash }} from "node:crypto";
import {{ readFileSync }} from "node:fs";
import {{ Annotator }} from {json.dumps(PACKAGE.as_uri())};
const {{ grammar, alphabet, text }} = JSON.parse(readFileSync(0, "utf-8"));
const seconds = (usage) => (usage.user + usage.system) / 1e6;
async function timed() {{
  let start = process.cpuUsage();
  const annotator = await Annotator.open(grammar);
  const loading = seconds(process.cpuUsage(start));
  start = process.cpuUsage();
  const output = annotator.render(text, {{ alphabet }});
  const spent = seconds(process.cpuUsage(start));
  return [spent, createHash("sha256").update(output).digest("hex"), loading];
}}
console.log(JSON.stringify([await timed(), await timed()]));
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
            rounds = [(native(*task), *webassembly(*task)) for _ in range(ROUNDS)]
            (own, digest), first, second = map(min, zip(*rounds, strict=True))
            if not digest == first[1] == second[1]:
                sys.exit(f"the outputs differ for {grammar}")
            print(
                f"{grammar} {'phonemize' if alphabet else 'annotate'}: {len(text.split()):,} words,"
                f" native {own:.2f} s, WebAssembly {first[0] / own:.2f} times at first"
                f" and {second[0] / own:.2f} once compiled; loading {first[2]:.2f} s"
            )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
