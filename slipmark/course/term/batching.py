"""Let many threads share one slow step, such as a write to disk."""

import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import Generic, TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")


class Batcher(Generic[Job, Result]):
    """Jobs that come while one batch is running are all run together as the next."""

    def __init__(self, run_batch: Callable[[Sequence[Job]], Sequence[Result | Exception]]) -> None:
        """`run_batch` gives a result for each job, in order, or an exception for a job that failed by itself."""
        self._run_batch = run_batch
        self._waiting: list[tuple[Job, Future[Result]]] = []
        self._is_running = False
        self._changed = threading.Condition()

    def run(self, job: Job) -> Result:
        """Return the job's result once its batch is done. Whichever thread finds no batch running runs the next."""
        own: Future[Result] = Future()
        with self._changed:
            self._waiting.append((job, own))
            self._changed.wait_for(lambda: own.done() or not self._is_running)
            if own.done():
                return own.result()
            batch, self._waiting, self._is_running = self._waiting, [], True
        try:
            results = self._run_batch([job for job, _ in batch])
        except Exception as error:
            results = [error] * len(batch)
        with self._changed:
            for (_, future), result in zip(batch, results, strict=True):
                if isinstance(result, Exception):
                    future.set_exception(result)
                else:
                    future.set_result(result)
            self._is_running = False
            self._changed.notify_all()
        return own.result()
