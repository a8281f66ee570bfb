"""EPUB 2 and 3: the files of the spine, in order. Nothing outside the archive is opened."""

import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache, partial
from html.entities import html5
from typing import IO
from unicodedata import normalize
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from troncon.documents import detection, limits
from troncon.documents.document import Faults, Part
from troncon.documents.readers.xml import UnsafeXml, new_parser
from troncon.files.messages import ReadError, Report, cause
from troncon.files.reading import TextReader
from troncon.files.source import StreamSource

_CONTAINER = "META-INF/container.xml"
_ENCRYPTION = "META-INF/encryption.xml"
_LOCKED = "the book is locked by DRM"
_BLOCK_BYTES = 1 << 17
_END_RECORD = re.compile(rb"(?s).*PK\x05\x06.{6}(..)")  # holds the number of entries
_END_RECORD_REACH = (1 << 16) + 22
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OSError)


class Book:
    def __init__(
        self, file: IO[bytes], faults: Faults, encoding: str | None, notify: Report
    ) -> None:
        self._notify = notify
        self._faults = faults
        self._encoding = encoding
        self._stylesheet = lru_cache(16)(self._read_stylesheet)
        file.seek(max(0, file.seek(0, 2) - _END_RECORD_REACH))
        record = _END_RECORD.match(file.read())
        if not record:
            raise faults.error(
                "not an EPUB book, or one that is cut short: it has no zip directory"
            )
        self._check_entries(int.from_bytes(record[1], "little"))
        with self._unpacking(None):
            self._zip = zipfile.ZipFile(file)
        entries = self._zip.infolist()
        self._check_entries(len(entries))
        self._entries = _by_name(entries)

    def parts(self) -> list[Part]:
        root = self._tree(_CONTAINER).find(".//rootfile[@full-path]")
        if root is None:
            raise self._faults.inside(_CONTAINER).error("it names no package file")
        home = _path("", root.attrib["full-path"])
        package = self._tree(home)
        items = {item.get("id"): item for item in package.iterfind("manifest/item[@href]")}
        names = list(self._spine(package, items, home))
        self._check_spine(names)
        titles = self._titles(items, home)
        return [
            Part(
                partial(self._fragments, name, limits.PART_BYTES),
                name,
                titles.get(name),
                entry.file_size if (entry := self._find(name)) else None,
                partial(self._linked_stylesheet, name),
            )
            for name in names
        ]

    def _spine(
        self, package: Element, items: dict[str | None, Element], home: str
    ) -> Iterator[str]:
        """The files that hold text, each once, without the table of contents."""
        guides = package.iterfind("guide/reference[@type='toc'][@href]")
        seen = {
            _path(home, each.attrib["href"]) for each in guides if "#" not in each.attrib["href"]
        }
        references = package.findall("spine/itemref")
        if not references:
            raise self._faults.inside(home).error("the spine is empty")
        for reference in references:
            item = items.get(reference.get("idref"))
            if item is None:
                problem = (
                    f"the spine names {reference.get('idref')!r}, which is not in the manifest"
                )
                self._faults.inside(home).complain(problem, "part skipped")
                continue
            if "html" not in item.get("media-type", "html"):
                item = items.get(item.get("fallback", ""), item)
            name = _path(home, item.attrib["href"])
            is_text = "html" in item.get("media-type", "html") or name.endswith(("html", ".htm"))
            if is_text and name not in seen and not _is_navigation(item):
                seen.add(name)
                yield name

    def _check_entries(self, count: int) -> None:
        if count > limits.BOOK_ENTRIES:
            raise self._faults.error(f"the book has more than {limits.BOOK_ENTRIES:,} entries")

    def _check_spine(self, names: list[str]) -> None:
        entries = list(filter(None, map(self._find, names)))
        if sum(entry.file_size for entry in entries) > limits.BOOK_TEXT_BYTES:
            raise self._faults.error(f"its text unpacks to over {limits.BOOK_TEXT_BYTES >> 20} MiB")
        locked = {entry.filename for entry in entries if entry.flag_bits & 1}
        if self._find(_ENCRYPTION):  # it also lists fonts that are only scrambled
            listed = self._tree(_ENCRYPTION).iterfind(".//CipherReference[@URI]")
            locked |= {_path("", each.attrib["URI"]) for each in listed}.intersection(names)
        if locked:
            raise self._faults.inside(min(locked)).error(_LOCKED)

    def _titles(self, items: dict[str | None, Element], home: str) -> dict[str, str]:
        """The first label that a table of contents gives to each file. A bad table gives none."""
        titles: dict[str, str] = {}
        for item in sorted(items.values(), key=_is_navigation, reverse=True):
            if not (_is_navigation(item) or "ncx" in item.get("media-type", "")):
                continue
            name = _path(home, item.attrib["href"])
            with suppress(ReadError):
                for target, label in _contents(self._tree(name)):
                    if title := " ".join("".join(label.itertext()).split()):
                        titles.setdefault(_path(name, target), title)
        return titles

    def _find(self, name: str) -> zipfile.ZipInfo | None:
        return self._entries.get(name) or self._entries.get(_loosely(name))

    def _fragments(self, name: str, most: int) -> Iterator[str]:
        faults, entry = self._faults.inside(name), self._find(name)
        if entry is None:
            raise faults.error("this file is missing from the book")
        if entry.flag_bits & 1:
            raise faults.error(_LOCKED)
        if entry.file_size > most:  # zipfile gives no more than this says
            raise faults.error(f"it unpacks to over {most >> 20} MiB")
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise faults.error("it is compressed in a way that EPUB does not allow")
        with self._unpacking(name), self._zip.open(entry) as file:
            tolerant, notify = faults.notify is not None, self._notify
            reader = TextReader(faults.place, StreamSource(file), _BLOCK_BYTES, tolerant, notify)
            if reader.is_compressed():
                raise faults.error("this is gzip data, not text")
            declared = detection.declared_encoding(reader.head())
            yield from (block.decode() for block in reader.blocks(self._encoding, declared))

    @contextmanager
    def _unpacking(self, name: str | None) -> Iterator[None]:
        try:
            yield
        except _DAMAGE as error:
            problem = f"the book is damaged ({cause(error) or 'it is cut short'})"
            raise self._faults.inside(name).error(problem) from None

    def _linked_stylesheet(self, page: str, href: str) -> str:
        return self._stylesheet(_path(page, href))

    def _read_stylesheet(self, name: str) -> str:
        try:
            return "".join(self._fragments(name, limits.INDEX_BYTES))
        except ReadError:
            return ""

    def _tree(self, name: str) -> Element:
        """An XML file, with no prefix on its tags."""
        faults, builder, parser, depth = self._faults.inside(name), TreeBuilder(), new_parser(), 0

        def start(tag: str, attributes: dict[str, str]) -> None:
            nonlocal depth
            if (depth := depth + 1) > limits.NESTING:
                raise UnsafeXml(limits.TOO_DEEP)
            builder.start(tag.rpartition(":")[2], attributes)

        def end(tag: str) -> None:
            nonlocal depth
            depth -= 1
            builder.end(tag.rpartition(":")[2])

        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.CharacterDataHandler = builder.data
        parser.UseForeignDTD(True)  # so that `&nbsp;` is no error
        parser.SkippedEntityHandler = lambda entity, _: builder.data(html5.get(f"{entity};", ""))
        try:
            parser.Parse("".join(self._fragments(name, limits.INDEX_BYTES)).lstrip(), True)
        except expat.ExpatError as error:
            problem = f"malformed XML: {expat.ErrorString(error.code)}"
            raise faults.at_line(error.lineno).error(problem) from None
        except UnsafeXml as error:
            raise faults.at_line(parser.CurrentLineNumber).error(str(error)) from None
        return builder.close()


def _by_name(entries: list[zipfile.ZipInfo]) -> dict[str, zipfile.ZipInfo]:
    """Each entry under its exact name, and under those that a link to it may have."""
    names = [(entry.filename, entry) for entry in entries]
    for entry in entries:
        with suppress(UnicodeError):  # many programs write UTF-8 names and do not say so
            names.append((entry.filename.encode("cp437").decode(), entry))
    loose = {_loosely(name): entry for name, entry in names}
    # People zip a book's folder, where its content was meant.
    container = _loosely(_CONTAINER)
    homes = (name.removesuffix(container) for name in loose if f"/{name}".endswith(f"/{container}"))
    if home := min(homes, key=len, default=""):
        return {name.removeprefix(home): entry for name, entry in loose.items()}
    return loose | dict(reversed(names))


def _loosely(name: str) -> str:
    """A name without what systems change: case, the form of accents, and Windows' backslashes."""
    return posixpath.normpath(normalize("NFC", name).casefold().replace("\\", "/")).lstrip("/")


def _is_navigation(item: Element) -> bool:
    return "nav" in item.get("properties", "").split()


def _contents(table: Element) -> Iterator[tuple[str, Element]]:
    """Each target and its label, in EPUB 3's form or in EPUB 2's."""
    for navigation in table.iter("nav"):
        if "toc" in navigation.get("epub:type", "toc").split():
            yield from ((link.attrib["href"], link) for link in navigation.iterfind(".//a[@href]"))
    for point in table.iter("navPoint"):
        target, label = point.find("content[@src]"), point.find("navLabel")
        if target is not None and label is not None:
            yield target.attrib["src"], label


def _path(origin: str, href: str) -> str:
    """The name in the archive that a link from the file `origin` leads to."""
    target = unquote(href.partition("#")[0]).replace("\\", "/")
    return posixpath.normpath(posixpath.join(posixpath.dirname(origin), target)).lstrip("/")
