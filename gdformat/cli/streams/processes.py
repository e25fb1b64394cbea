"""--jobs: batches run in worker processes, none of which outlives the command.

Each has a pipe of its own, so that one that dies, or is ended by Ctrl-C, cannot leave another's message half read.
"""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from queue import SimpleQueue

from gdformat.cli.output import Style, Transcript
from gdformat.cli.streams.job import Job
from gdformat.cli.streams.runners import Promise, Runner, run_batch
from gdformat.model.errors import InternalError


@contextmanager
def processes(job: Job, style: Style, count: int) -> Iterator[Runner]:
    pool = _Pool(count)
    try:
        pool.start(job, style)
        yield pool
    finally:
        pool.stop()


class _Pool:
    batch_seconds = 0.0

    def __init__(self, count: int) -> None:
        self._count = count
        self._workers: list[BaseProcess] = []
        self._idle: SimpleQueue[tuple[BaseProcess, Connection]] = SimpleQueue()
        self._couriers = ThreadPoolExecutor(count)

    def start(self, job: Job, style: Style) -> None:
        context = multiprocessing.get_context("spawn")
        with _interrupts_ignored():  # The workers inherit that, and leave Ctrl-C to this process.
            for _ in range(self._count):
                ours, theirs = context.Pipe()
                worker = context.Process(target=_serve, args=(theirs, job, style))
                worker.start()
                theirs.close()
                self._workers.append(worker)
                self._idle.put((worker, ours))

    def stop(self) -> None:
        self._couriers.shutdown(wait=False, cancel_futures=True)
        for worker in self._workers:
            worker.kill()
        self._couriers.shutdown()
        for worker in self._workers:
            worker.join()

    def window(self) -> int:
        return 3 * self._count

    def submit(self, items: list[object], seconds: float) -> Promise:
        return _Promise(self._couriers.submit(self._deliver, items, seconds))

    def _deliver(self, items: list[object], seconds: float) -> Transcript:
        worker, pipe = self._idle.get()
        try:
            pipe.send((items, seconds))
            transcript: Transcript = pipe.recv()
        except (EOFError, OSError):
            message = f"worker process {worker.pid} died, perhaps for want of memory; the output stops here"
            raise InternalError("internal", message) from None
        finally:
            self._idle.put((worker, pipe))
        return transcript


class _Promise:
    def __init__(self, future: Future[Transcript]) -> None:
        self._future = future

    def wait(self, seconds: float) -> bool:
        return bool(wait([self._future], seconds).done)

    def transcript(self) -> Transcript:
        while not self.wait(0.2):  # On Windows, Ctrl-C does not end a wait.
            pass
        return self._future.result()


@contextmanager
def _interrupts_ignored() -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


def _serve(pipe: Connection, job: Job, style: Style) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        while True:
            pipe.send(run_batch(job, style, *pipe.recv()))


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)
