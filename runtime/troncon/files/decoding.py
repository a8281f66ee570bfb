"""Turn blocks of bytes in a known encoding into clean UTF-8, and say on which line that fails."""

import codecs
from collections.abc import Callable, Iterator

from troncon._native import utf8_prefix
from troncon.files import encodings
from troncon.files.messages import ReadError, Report

_SLICE_BYTES = 1 << 13  # decoded at a time, since each error copies all that was given
_REPLACEMENT = "\ufffd".encode()


class Decoding:
    """One pass over a text. `read` gives the blocks that follow the one that a method is handed."""

    def __init__(
        self,
        name: str,
        read: Callable[[], bytes],
        tolerant: bool,
        notify: Report,
        advice: str | None,
    ) -> None:
        self._name = name
        self._read = read
        self._tolerant = tolerant
        self._notify = notify
        self._advice = advice
        self._line = 1
        self._reported_line = 0
        self._started = False
        self._after_return = False

    def check_utf8(self, block: bytes) -> Iterator[bytes]:
        decoder = codecs.getincrementaldecoder("utf-8")()
        while block:
            valid, line_feeds = utf8_prefix(block)
            yield self.clean(block[:valid], line_feeds)
            # What is left is mostly nothing, or the start of a character that the block cuts.
            if valid < len(block):
                yield from _joined(self._recode_block(block[valid:], decoder, "UTF-8"))
            held, _ = decoder.getstate()
            if not (more := self._read()):
                break
            decoder.reset()
            block = held + more
        yield from self._recode_block(b"", decoder, "UTF-8")

    def recode(self, block: bytes, encoding: str) -> Iterator[bytes]:
        decoder = codecs.getincrementaldecoder(encoding)()
        while block:
            yield from _joined(self._recode_block(block, decoder, encoding))
            block = self._read()
        yield from self._recode_block(b"", decoder, encoding)

    def recode_guessed(self, block: bytes, encoding: str) -> Iterator[bytes]:
        ended = not block
        while block:
            cut = None if ended else encodings.CUT_UTF8.search(block, max(0, len(block) - 2))
            held = cut.start() if cut else len(block)
            yield from _joined(self._recode_mixed(block[:held], encoding))
            more = self._read()
            ended = not more
            block = block[held:] + more

    def clean(self, text: bytes, line_feeds: int | None = None) -> bytes:
        """Drop the byte-order mark, unify line ends, and count lines."""
        if not text:
            return text
        if not self._started:
            self._started = True
            text = text.removeprefix(codecs.BOM_UTF8)
        # A CR ends its line at once, so a pipe gets its answer. Its LF may be in the next block.
        if self._after_return:
            text, line_feeds = text.removeprefix(b"\n"), None
        self._after_return = text.endswith(b"\r")
        if b"\r" in text:
            text, line_feeds = text.replace(b"\r\n", b"\n").replace(b"\r", b"\n"), None
        self._line += text.count(b"\n") if line_feeds is None else line_feeds
        return text

    def at_line(self, message: str) -> str:
        return f"{self._name}: line {self._line}: {message}"

    def _recode_mixed(self, block: bytes, encoding: str) -> Iterator[bytes]:
        """Read a code page, watching for UTF-8: files joined end to end often mix the two."""
        decoder, start = codecs.getincrementaldecoder(encoding)(), 0
        for found in encodings.SURELY_UTF8.finditer(block):
            yield from self._recode_block(block[start : found.start()], decoder, encoding)
            self._complain(f"UTF-8 in a text that began as {encoding}", "read as UTF-8")
            yield self.clean(found[0])
            start = found.end()
        yield from self._recode_block(block[start:], decoder, encoding)

    def _recode_block(
        self, block: bytes, decoder: codecs.IncrementalDecoder, encoding: str
    ) -> Iterator[bytes]:
        """Decode a block. An empty one ends the input."""
        for start in range(0, len(block) or 1, _SLICE_BYTES):
            piece = block[start : start + _SLICE_BYTES]
            while True:
                held, state = decoder.getstate()
                try:
                    yield self.clean(_encode(decoder.decode(piece, not block)))
                    break
                except UnicodeDecodeError as error:
                    piece = held + piece
                    decoder.setstate((b"", state))
                    yield self.clean(_encode(decoder.decode(piece[: error.start])))
                    yield self._undecodable(error, encoding)
                    piece = piece[error.end :]

    def _undecodable(self, error: UnicodeDecodeError, encoding: str) -> bytes:
        bad = " ".join(f"0x{byte:02X}" for byte in error.object[error.start : error.end])
        self._complain(f"cannot decode {bad} as {encoding}", "replaced by U+FFFD")
        return self.clean(_REPLACEMENT)

    def _complain(self, problem: str, outcome: str) -> None:
        if not self._tolerant:
            advice = self._advice or "give the right --encoding, or go on with --on-error skip"
            raise ReadError(self.at_line(f"{problem}; {advice}"))
        if self._reported_line != self._line:
            self._reported_line = self._line
            self._notify(self.at_line(f"{problem}; {outcome}"))


def _joined(parts: Iterator[bytes]) -> Iterator[bytes]:
    """One block, large enough for threads to share. What precedes an error is still given."""
    taken = bytearray()
    try:
        for part in parts:
            taken += part
    except ReadError:
        yield bytes(taken)
        raise
    yield bytes(taken)


def _encode(text: str) -> bytes:
    try:
        return text.encode()
    except UnicodeEncodeError:  # UTF-7 and the escape codecs can yield lone surrogates
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace").encode()
