"""Write a streamed format on several processes, in the input's order."""

import signal
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import islice

from troncon.documents.sentences import ReadSentence
from troncon.errors import Error
from troncon.prosody.output import streamed_format
from troncon.prosody.planner import Planner

SENTENCES_PER_TASK = 200
TASKS_PER_JOB = 2  # queued at a time, which keeps memory flat

_planner: Planner  # a worker's own


def encode_in_parallel(
    name: str, sentences: Iterable[ReadSentence], planner: Planner, jobs: int
) -> Iterator[bytes]:
    opening, closing = streamed_format(name).frame(planner._speaker)
    yield opening.encode()
    remaining = iter(sentences)
    queued: deque[Future[bytes]] = deque()
    try:
        with ProcessPoolExecutor(jobs, initializer=_start, initargs=(planner,)) as pool:
            while batch := list(islice(remaining, SENTENCES_PER_TASK)):
                queued.append(pool.submit(_encode, name, batch))
                if len(queued) >= TASKS_PER_JOB * jobs:
                    yield queued.popleft().result()
            for task in queued:
                yield task.result()
    except BrokenProcessPool:
        raise Error("a worker process was killed") from None
    yield closing.encode()


def _start(planner: Planner) -> None:
    global _planner
    _planner = planner
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers it


def _encode(name: str, batch: list[ReadSentence]) -> bytes:
    write, speaker = streamed_format(name).sentence, _planner._speaker
    text = "".join(write(each, speaker) for each in _planner._utterances(batch, name))
    return text.encode(errors="replace")
