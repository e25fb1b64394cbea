"""--scheduler: batches run on a Dask cluster. A batch has no side effect, so Dask is free to run it again."""

import logging
import pickle
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from threading import Event
from time import monotonic
from typing import Any

from gdformat import __version__
from gdformat.cli.output import Style, Transcript
from gdformat.cli.streams.job import Job
from gdformat.cli.streams.runners import Promise, Runner, run_batch
from gdformat.model.errors import InternalError, MalformedError

_CONNECT_SECONDS = 10
_CENSUS_SECONDS = 5


@contextmanager
def cluster(job: Job, style: Style, address: str) -> Iterator[Runner]:
    try:
        distributed = import_module("distributed")
    except ImportError:
        raise MalformedError("usage", "--scheduler needs Dask: pip install 'gdformat[cluster]'") from None
    if not address.strip():  # Dask would start a cluster of its own.
        raise MalformedError("usage", "--scheduler needs an address, such as tcp://HOST:8786")
    logging.disable()  # What goes wrong comes back as an error, and is told once.
    try:
        try:
            client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError, RuntimeError) as error:
            raise MalformedError("usage", f"cannot reach a Dask scheduler at {address}: {error}") from None
        try:
            yield _Cluster(client, job, style)
        finally:
            client.close()
    finally:
        logging.disable(logging.NOTSET)


class _Cluster:
    batch_seconds = 0.5

    def __init__(self, client: Any, job: Job, style: Style) -> None:
        self._client = client
        self._job = job
        self._style = style
        self._threads = 0
        self._next_census = 0.0

    def window(self) -> int:
        """Workers come and go."""
        if monotonic() >= self._next_census:
            with _cluster_faults():
                self._threads = sum(self._client.nthreads().values())
            self._next_census = monotonic() + _CENSUS_SECONDS
        return 3 * max(self._threads, 1)

    def submit(self, items: list[object], seconds: float) -> Promise:
        parcel = pickle.dumps((self._job, self._style, items, seconds))  # Dask would search lists for its own tasks.
        with _cluster_faults():
            return _Promise(self._client.submit(gdformat_batch, __version__, parcel, pure=False))


def gdformat_batch(version: str, parcel: bytes) -> Transcript:
    """The task, as Dask names it."""
    if version != __version__:
        raise RuntimeError(f"a worker has gdformat {__version__}, and this is {version}")
    return run_batch(*pickle.loads(parcel))


class _Promise:
    def __init__(self, future: Any) -> None:
        self._future = future
        self._ended = ended = Event()
        future.add_done_callback(lambda _: ended.set())

    def wait(self, seconds: float) -> bool:
        return self._ended.wait(seconds)

    def transcript(self) -> Transcript:
        with _cluster_faults():
            transcript: Transcript = self._future.result()
            self._future.release()
        return transcript


@contextmanager
def _cluster_faults() -> Iterator[None]:
    try:
        yield
    except Exception as error:  # noqa: BLE001 (Dask has no common base for its errors.)
        cause = " ".join(str(error).split())
        if isinstance(error, ImportError) or "deserializ" in cause:
            cause = f"the scheduler and every worker need gdformat {__version__}. {cause}"
        message = f"the cluster failed, and the output stops here: {cause or type(error).__name__}"
        raise InternalError("cluster", message) from None
