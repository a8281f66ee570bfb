"""Read a text, however it was saved, as blocks of clean UTF-8.

Clean means valid, cut between characters, with no byte-order mark, and with LF as the only line
end. Input that is clean already is checked and passed on as it is.
"""

import codecs
from collections.abc import Callable, Generator, Iterator

from troncon._native import utf8_prefix
from troncon.files import encodings
from troncon.files.messages import ReadError, Report, report
from troncon.files.signatures import binary_kind, remedy
from troncon.files.source import GZIP_MAGIC, Advance, FileSource, GzipSource, Source, display_name

BLOCK_BYTES = 1 << 20
_HEAD_BYTES = 1 << 12  # looked at for a signature
_SAMPLE_BYTES = 1 << 16  # looked at for a code page, from the first non-ASCII byte
_LONGEST_CHARACTER = 4
_PATIENCE = 0.05  # seconds to wait on a stalled pipe for a better sample
_SLICE_BYTES = 1 << 13  # decoded at a time, since each error copies all that was given
_REPLACEMENT = "\ufffd".encode()


def read_blocks(
    path: str,
    encoding: str | None = None,
    *,
    tolerant: bool = False,
    size: int = BLOCK_BYTES,
    notify: Report = report,
    advance: Advance | None = None,
    advice: str | None = None,
) -> Generator[bytes, None, None]:
    """The clean text of a file, or of standard input for `-`, as soon as it arrives.

    Bytes that cannot be decoded raise ReadError after the text before them. If `tolerant`, they
    become U+FFFD instead. `notify` hears of that, and of a guessed encoding. Messages point to the
    command's flags, or give `advice` where those do not apply.
    """
    source = FileSource(path, advance)
    try:
        reader = TextReader(display_name(path), source, size, tolerant, notify, advice)
        yield from reader.blocks(encoding)
    finally:
        source.close()


def read_text(path: str, encoding: str | None = None, *, tolerant: bool = False) -> Iterator[str]:
    """Like `read_blocks`, as strings."""
    return (block.decode() for block in read_blocks(path, encoding, tolerant=tolerant))


class TextReader:
    """One pass over a source, with the line count that messages need."""

    def __init__(
        self,
        name: str,
        source: Source,
        size: int,
        tolerant: bool,
        notify: Report,
        advice: str | None = None,
    ) -> None:
        self._name = name
        self._source = source
        self._size = size
        self._tolerant = tolerant
        self.notify = notify
        self._advice = advice
        self._head: bytes | None = None
        self._line = 1
        self._reported_line = 0
        self._started = False
        self._after_return = False

    def head(self, is_enough: Callable[[bytes], bool] = bool) -> bytes:
        """The first bytes, out of any gzip. A pipe is waited for until they are enough."""
        if self._head is None:
            self._head = self._read_head()
            if self._head.startswith(GZIP_MAGIC):
                self._source = GzipSource(self._name, self._head, self._source)
                self._head = self._read_head()
        while len(self._head) < _HEAD_BYTES and not is_enough(self._head):
            if not (more := self._source.read(self._size)):
                break
            self._head += more
        return self._head[:_HEAD_BYTES]

    def is_compressed(self) -> bool:
        self.head()
        return isinstance(self._source, GzipSource)

    def undecoded(self) -> Iterator[bytes]:
        block = self._take_head()
        while block:
            yield block
            block = self._source.read(self._size)

    def blocks(self, encoding: str | None, declared: str | None = None) -> Iterator[bytes]:
        """The whole text, in `encoding`, or in the one that it shows, or in the `declared` one."""
        return filter(None, self._decode(encoding, declared))

    def _take_head(self) -> bytes:
        self.head()
        block, self._head = self._head or b"", b""
        return block

    def _decode(self, encoding: str | None, declared: str | None) -> Iterator[bytes]:
        block = self._take_head()
        encoding = self._encoding_from_head(block[:_HEAD_BYTES], encoding) or declared
        guessed = False
        if encoding is None:
            # All the candidates agree on ASCII, so the choice waits for the first other byte.
            while block and block.isascii():
                yield self._clean(block)
                block = self._source.read(self._size)
            plain = len(block) - len(block.lstrip(bytes(range(128))))
            yield self._clean(block[:plain])
            block = block[plain:]
            if block and not encodings.SURELY_UTF8.match(block):
                block = self._read_sample(block)
                encoding = encodings.code_page(block[:_SAMPLE_BYTES])
            if guessed := encoding is not None:
                self._tell_guess(self._at_line(f"not UTF-8, read as {encoding}"))
        if encoding is None or codecs.lookup(encoding).name in ("utf-8", "utf-8-sig"):
            yield from self._check_utf8(block)
        elif guessed:
            yield from self._recode_guessed(block, encoding)
        else:
            yield from self._recode(block, encoding)

    def _read_head(self) -> bytes:
        head = self._source.read(self._size)
        # A pipe may deliver a signature in pieces, but a whole line must get its answer at once.
        while head and len(head) < _HEAD_BYTES:
            in_a_mark = any(mark.startswith(head) for mark in encodings.BYTE_ORDER_MARKS)
            patience = 0 if head.endswith(b"\n") else _PATIENCE
            if not (in_a_mark or head == GZIP_MAGIC[:1] or self._source.ready(patience)):
                break
            if not (more := self._source.read(self._size)):
                break
            head += more
        return head

    def _encoding_from_head(self, head: bytes, given: str | None) -> str | None:
        """The encoding, if the user or the first bytes settle it. Refuses what is not text."""
        marked = encodings.marked_encoding(head)
        wide = marked or encodings.wide_encoding(head)
        family = codecs.lookup(given).name if given else ""
        if not wide and not family.startswith(("utf-16", "utf-32")) and (kind := binary_kind(head)):
            raise ReadError(f"{self._name}: this is {kind}, not plain text{remedy(kind)}")
        if family in ("utf-16", "utf-32"):  # the name leaves the byte order open
            return wide if wide and wide.lower().startswith(family) else f"{family}-le"
        if wide and not marked and not given:
            self._tell_guess(f"{self._name}: no byte-order mark, read as {wide}")
        return given or wide

    def _read_sample(self, sample: bytes) -> bytes:
        """Extend the text from the first non-ASCII byte until it can tell its encoding."""
        while len(sample) < _SAMPLE_BYTES and not encodings.SURELY_UTF8.match(sample):
            in_a_character = not codecs.utf_8_decode(sample[:_LONGEST_CHARACTER], "ignore")[1]
            if not (in_a_character or self._source.ready(_PATIENCE)):
                break
            if not (more := self._source.read(self._size)):
                break
            sample += more
        return sample

    def _check_utf8(self, block: bytes) -> Iterator[bytes]:
        decoder = codecs.getincrementaldecoder("utf-8")()
        while block:
            valid, line_feeds = utf8_prefix(block)
            yield self._clean(block[:valid], line_feeds)
            # What is left is mostly nothing, or the start of a character that the block cuts.
            if valid < len(block):
                yield from _joined(self._recode_block(block[valid:], decoder, "UTF-8"))
            held, _ = decoder.getstate()
            if not (more := self._source.read(self._size)):
                break
            decoder.reset()
            block = held + more
        yield from self._recode_block(b"", decoder, "UTF-8")

    def _recode(self, block: bytes, encoding: str) -> Iterator[bytes]:
        decoder = codecs.getincrementaldecoder(encoding)()
        while block:
            yield from _joined(self._recode_block(block, decoder, encoding))
            block = self._source.read(self._size)
        yield from self._recode_block(b"", decoder, encoding)

    def _recode_guessed(self, block: bytes, encoding: str) -> Iterator[bytes]:
        ended = not block
        while block:
            cut = None if ended else encodings.CUT_UTF8.search(block, max(0, len(block) - 2))
            held = cut.start() if cut else len(block)
            yield from _joined(self._recode_mixed(block[:held], encoding))
            more = self._source.read(self._size)
            ended = not more
            block = block[held:] + more

    def _recode_mixed(self, block: bytes, encoding: str) -> Iterator[bytes]:
        """Read a code page, watching for UTF-8: files joined end to end often mix the two."""
        decoder, start = codecs.getincrementaldecoder(encoding)(), 0
        for found in encodings.SURELY_UTF8.finditer(block):
            yield from self._recode_block(block[start : found.start()], decoder, encoding)
            self._complain(f"UTF-8 in a text that began as {encoding}", "read as UTF-8")
            yield self._clean(found[0])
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
                    yield self._clean(_encode(decoder.decode(piece, not block)))
                    break
                except UnicodeDecodeError as error:
                    piece = held + piece
                    decoder.setstate((b"", state))
                    yield self._clean(_encode(decoder.decode(piece[: error.start])))
                    yield self._undecodable(error, encoding)
                    piece = piece[error.end :]

    def _undecodable(self, error: UnicodeDecodeError, encoding: str) -> bytes:
        bad = " ".join(f"0x{byte:02X}" for byte in error.object[error.start : error.end])
        self._complain(f"cannot decode {bad} as {encoding}", "replaced by U+FFFD")
        return self._clean(_REPLACEMENT)

    def _tell_guess(self, guess: str) -> None:
        self.notify(f"{guess} ({self._advice or 'see --encoding'})")

    def _complain(self, problem: str, outcome: str) -> None:
        if not self._tolerant:
            advice = self._advice or "give the right --encoding, or go on with --on-error skip"
            raise ReadError(self._at_line(f"{problem}; {advice}"))
        if self._reported_line != self._line:
            self._reported_line = self._line
            self.notify(self._at_line(f"{problem}; {outcome}"))

    def _at_line(self, message: str) -> str:
        return f"{self._name}: line {self._line}: {message}"

    def _clean(self, text: bytes, line_feeds: int | None = None) -> bytes:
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
