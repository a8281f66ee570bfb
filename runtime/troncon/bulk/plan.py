"""From a job and the paths of a command line to a finished run."""

import os
from collections.abc import Sequence
from contextlib import closing
from typing import NamedTuple

from troncon.bulk.job import Job, identify
from troncon.bulk.local import LocalRun, Write
from troncon.bulk.progress import Progress
from troncon.files.listing import list_inputs
from troncon.files.messages import report
from troncon.files.writing import open_output


class Plan(NamedTuple):
    """A job, the files and folders that it reads, and where it runs."""

    job: Job
    paths: Sequence[str]
    jobs: int = 1
    scheduler: str | None = None

    def run_to_stream(self, path: str | None, protected: Sequence[str]) -> None:
        """Write all outputs to one file or standard output, but never over a `protected` file."""
        sources = list_inputs(self.paths)
        engine = self.job.grammar.open()
        with (
            open_output(path, [*sources, *protected, engine.path]) as output,
            closing(Progress(sources, output.isatty())) as progress,
        ):
            write: Write = output.write
            if self.job.suffix == ".conllu" and len(sources) > 1:
                from troncon.bulk.numbering import renumbered

                write = renumbered(write)
            if self.job.field is not None and len(sources) > 1:
                from troncon.bulk.records import with_one_header

                write = with_one_header(write, self.job.output_field)
            if self.scheduler is None:
                LocalRun(self.job, engine, self.jobs, progress.advance).to_stream(sources, write)
            else:
                from troncon.bulk.cluster import ClusterRun

                shared = os.path.dirname(os.path.abspath(path or "-"))
                ClusterRun(self.job, engine, self.jobs, progress.advance, self.scheduler).to_stream(
                    sources, write, shared
                )

    def run_to_folder(self, folder: str, compress: bool) -> None:
        """Write one output per input into `folder`, skipping those that are complete."""
        from troncon.bulk.cluster import ClusterRun
        from troncon.bulk.folder import name_outputs, pending, remove_partial_files
        from troncon.bulk.records import is_table

        sources = list_inputs(self.paths, leave_out=folder)
        tables = {path for path in sources if self.job.field and is_table(self.job, path)}
        tasks = name_outputs(self.paths, sources, folder, self.job.suffix, compress, tables)
        engine = self.job.grammar.open()
        # The archive's place and the runtime do not change the output.
        settings = self.job._replace(grammar=self.job.grammar._replace(far=None, kind=""))
        to_do = pending(tasks, folder, f"{identify(engine)} {settings!r}")
        if len(to_do) < len(tasks):
            report(f"{folder}: {len(tasks) - len(to_do)} of {len(tasks)} outputs already complete")
        with closing(Progress([task.source for task in to_do])) as progress:
            if self.scheduler is None:
                LocalRun(self.job, engine, self.jobs, progress.advance).to_files(to_do)
            elif to_do:
                ClusterRun(self.job, engine, self.jobs, progress.advance, self.scheduler).to_files(
                    to_do
                )
        remove_partial_files(tasks)
