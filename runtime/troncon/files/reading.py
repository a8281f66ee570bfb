"""Read a text, however it was saved, as blocks of clean UTF-8.

Clean means valid, cut between characters, with no byte-order mark, and with LF as the only line
end. Input that is clean already is checked and passed on as it is.
"""

import codecs
from collections.abc import Callable, Generator, Iterator

from troncon.files import encodings
from troncon.files.decoding import Decoding
from troncon.files.messages import ReadError, Report, report
from troncon.files.signatures import binary_kind, remedy
from troncon.files.source import GZIP_MAGIC, Advance, FileSource, GzipSource, Source, display_name

BLOCK_BYTES = 1 << 20
_HEAD_BYTES = 1 << 12  # looked at for a signature
_SAMPLE_BYTES = 1 << 16  # looked at for a code page, from the first non-ASCII byte
_LONGEST_CHARACTER = 4
_PATIENCE = 0.05  # seconds to wait on a stalled pipe for a better sample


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
    """One pass over a source, whose first bytes tell how it was saved."""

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

    def head(self, is_enough: Callable[[bytes], bool] = bool) -> bytes:
        """The first bytes, out of any gzip. A pipe is waited for until they are enough."""
        if self._head is None:
            self._head = self._read_head()
            if self._head.startswith(GZIP_MAGIC):
                self._source = GzipSource(self._name, self._head, self._source)
                self._head = self._read_head()
        while len(self._head) < _HEAD_BYTES and not is_enough(self._head):
            if not (more := self._read()):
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
            block = self._read()

    def blocks(self, encoding: str | None, declared: str | None = None) -> Iterator[bytes]:
        """The whole text, in `encoding`, or in the one that it shows, or in the `declared` one."""
        return filter(None, self._decode(encoding, declared))

    def _read(self) -> bytes:
        return self._source.read(self._size)

    def _take_head(self) -> bytes:
        self.head()
        block, self._head = self._head or b"", b""
        return block

    def _decode(self, encoding: str | None, declared: str | None) -> Iterator[bytes]:
        decoding = Decoding(self._name, self._read, self._tolerant, self.notify, self._advice)
        block = self._take_head()
        encoding = self._encoding_from_head(block[:_HEAD_BYTES], encoding)
        # An editor that saves a page as UTF-8 leaves its old declaration in place.
        if declared and not encodings.is_western(declared):
            encoding = encoding or declared
        guessed = False
        if encoding is None:
            # All the candidates agree on ASCII, so the choice waits for the first other byte.
            while block and block.isascii():
                yield decoding.clean(block)
                block = self._read()
            plain = len(block) - len(block.lstrip(bytes(range(128))))
            yield decoding.clean(block[:plain])
            block = block[plain:]
            if block and not encodings.SURELY_UTF8.match(block):
                block = self._read_sample(block)
                encoding = encodings.code_page(block[:_SAMPLE_BYTES])
            if encoding and declared:
                encoding = declared
            elif guessed := encoding is not None:
                self._tell_guess(decoding.at_line(f"not UTF-8, read as {encoding}"))
            elif declared and block:
                self._tell_guess(decoding.at_line(f"not {declared} as declared, read as UTF-8"))
        if encoding is None or codecs.lookup(encoding).name in ("utf-8", "utf-8-sig"):
            yield from decoding.check_utf8(block)
        elif guessed:
            yield from decoding.recode_guessed(block, encoding)
        else:
            yield from decoding.recode(block, encoding)

    def _read_head(self) -> bytes:
        head = self._read()
        # A pipe may deliver a signature in pieces, but a whole line must get its answer at once.
        while head and len(head) < _HEAD_BYTES:
            in_a_mark = any(mark.startswith(head) for mark in encodings.BYTE_ORDER_MARKS)
            patience = 0 if head.endswith(b"\n") else _PATIENCE
            if not (in_a_mark or head == GZIP_MAGIC[:1] or self._source.ready(patience)):
                break
            if not (more := self._read()):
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
            if not (more := self._read()):
                break
            sample += more
        return sample

    def _tell_guess(self, guess: str) -> None:
        self.notify(f"{guess} ({self._advice or 'see --encoding'})")
