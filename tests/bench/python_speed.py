"""The Python calls beside espeak-ng's phonemizer, by processor time on a text that is read once."""

import sys
import time
from pathlib import Path

import troncon
from tests.bench.peers import espeak_phonemizer

ROUNDS = 3
PEER_CHARACTERS = 300_000
CALLS = {
    "`annotate`": lambda annotator, text: annotator.annotate(text),
    "`phonemize`": lambda annotator, text: annotator.phonemize(text),
    "`render`": lambda annotator, text: annotator.render(text),
    "`render`, with phones": lambda annotator, text: annotator.render(text, alphabet="ipa"),
    "`Splitter.split`": lambda annotator, text: list(troncon.Splitter(annotator).split(text)),
}


def words_a_second(call, reader, text):
    words, started = len(text.split()), time.process_time()
    call(reader, text)
    return words / (time.process_time() - started)


def main(data):
    text = Path(data, "text/fr-novels.txt").read_text()
    espeak, peer, best = espeak_phonemizer(), 0, dict.fromkeys(CALLS, 0)
    for _ in range(ROUNDS):
        sample = text[:PEER_CHARACTERS]
        peer = max(peer, words_a_second(lambda say, text: say(text.split("\n\n")), espeak, sample))
        for name, call in CALLS.items():
            best[name] = max(best[name], words_a_second(call, troncon.Annotator(), text))
    print(f"| espeak-ng's phonemizer | {peer:,.0f} | 1 |")
    for name, speed in best.items():
        print(f"| {name} | {speed:,.0f} | {speed / peer:.1f} |")


if __name__ == "__main__":
    main(sys.argv[1])
