"""Say documents into files: all into one, or each chapter into its own."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from itertools import chain, groupby
from typing import NamedTuple

from tqdm import tqdm

from troncon.bulk.folder import Task, pending, remove_partial_files
from troncon.bulk.progress import input_size
from troncon.documents.document import Document, Part
from troncon.documents.sentences import ReadSentence
from troncon.files.writing import open_output
from troncon.formats.audio import audio_writer
from troncon.formats.timings import Timings
from troncon.voices.speech import Speech
from troncon.voices.voice import Voice

_LONGEST_TITLE = 48  # characters, so that a name in any script fits in 255 bytes
_BAR = "{desc} {percentage:3.0f}%|{bar}| {elapsed}, {remaining} left"
_DELAY = 2.0  # seconds of work before a bar is shown


class Recorder(NamedTuple):
    """`timings` is the format of the word times, if any. No output may be one of `inputs`."""

    voice: Voice
    format: str
    timings: str | None
    lines: bool
    inputs: Sequence[str]

    def to_file(
        self, documents: Iterable[Document], audio: str | None, timings: str | None, several: bool
    ) -> None:
        """With `several` documents, the timings name each word's."""
        name = None

        def sentences() -> Iterator[ReadSentence]:
            nonlocal name
            for document in documents:
                name = document.name if several else None
                yield from self._read(document, set())

        with self._files(audio, timings) as write:
            for speech in self.voice._say(sentences()):
                write(speech, name)

    def to_folder(self, document: Document, folder: str, settings: str) -> None:
        """A file for each part that says something, unless an equal run has finished it."""
        kinds = [kind for kind in (self.format, self.timings) if kind]
        targets = {
            part.name: [os.path.join(folder, f"{stem}.{kind}") for kind in kinds]
            for part, stem in zip(document.parts, _stems(document), strict=True)
        }
        tasks = [Task(document.name, path) for paths in targets.values() for path in paths]
        to_do = pending(tasks, folder, settings)
        remove_partial_files(to_do)
        missing = {task.target for task in to_do}
        done = {name for name, paths in targets.items() if missing.isdisjoint(paths)}
        for name, sentences in groupby(self._read(document, done), lambda read: read.part):
            pieces = self.voice._say(sentences)
            if first := next(pieces, None):
                with self._files(*targets[name]) as write:
                    for speech in chain([first], pieces):
                        write(speech, None)

    @contextmanager
    def _files(
        self, audio: str | None, timings: str | None = None
    ) -> Iterator[Callable[[Speech, str | None], None]]:
        with ExitStack() as stack:
            times = stack.enter_context(open_output(timings, self.inputs)) if timings else None
            sound = stack.enter_context(open_output(audio, self.inputs, durable=True))
            play = stack.enter_context(audio_writer(sound, self.format, self.voice.sample_rate))
            writer = Timings(self.timings or "")

            def write(speech: Speech, file: str | None) -> None:
                if times:
                    text = writer.piece(speech.words, speech._captions, file)
                    times.write(text.encode(errors="replace"))
                play(speech.samples)

            if times:
                times.write(writer.opening.encode())
            yield write

    def _read(self, document: Document, done: set[str | None]) -> Iterator[ReadSentence]:
        """The sentences of the other parts. A file's move a progress bar, on a terminal."""
        size = input_size(document.name)
        sentences = self.voice._read(document, self.lines, size is None, done)
        if size is None:
            yield from sentences
            return
        starts, total = {}, 0
        for part in document.parts:
            starts[part.name] = total
            total += 0 if part.name in done else part.size or size
        label = os.path.basename(document.name)
        with tqdm(total=total, desc=label, bar_format=_BAR, delay=_DELAY, disable=None) as bar:
            for read in sentences:
                yield read
                reached = starts[read.part] + read.place.start + len(read.place.text)
                bar.update(max(min(reached, total) - bar.n, 0))
            bar.update(total - bar.n)


def _stems(document: Document) -> list[str]:
    """`03-The-title` for each part of a book, so that the files sort in its order."""
    if document.format != "epub":
        return [stem_of(document.name)]
    width = max(len(str(len(document.parts))), 2)
    return [f"{n:0{width}}-{_title(part)}".rstrip("-") for n, part in enumerate(document.parts, 1)]


def stem_of(path: str) -> str:
    return os.path.splitext(os.path.basename(path).removesuffix(".gz"))[0]


def _title(part: Part) -> str:
    return "-".join(re.findall(r"\w+", part.title or stem_of(part.name or "")))[:_LONGEST_TITLE]
