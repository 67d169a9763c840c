"""Work that the server does between requests, so that nobody has to wait for it: above all, marking the class."""

import logging
import threading
import time
from collections.abc import Iterator

from bank.format.loader import bank_files
from slipmark.course.term.marks import STUDENTS_AT_ONCE
from slipmark.course.term.served import Served
from slipmark.web.suggestions import mistakes_possible_in

QUIET_SECONDS = 0.2
"""How long no request must have started or ended before a piece of work begins."""

_log = logging.getLogger(__name__)


class IdleWork:
    def __init__(self, served: Served) -> None:
        self._served = served
        self._last_busy = time.monotonic()
        self._wanted = threading.Event()
        self._wanted.set()
        served.listeners.append(lambda work, students: self._wanted.set())

    def start(self) -> None:
        threading.Thread(target=self._run, name="idle work", daemon=True).start()

    def note_request(self) -> None:
        self._last_busy = time.monotonic()

    def _run(self) -> None:
        while self._wanted.wait():
            self._wanted.clear()
            try:
                self._wait_for_quiet()
                for _ in self._pieces():
                    self._wait_for_quiet()
            except Exception:
                # A page that needs the same marks will meet the same fault, and report it.
                _log.exception("The marks could not be worked out ahead of time.")

    def _pieces(self) -> Iterator[None]:
        """Do the work, pausing after each piece that takes a noticeable time."""
        for work in self._served.works.values():
            live = work.live()
            stale = live.stale(live.issued.homework.names)
            for start in range(0, len(stale), STUDENTS_AT_ONCE):
                live.scores(stale[start : start + STUDENTS_AT_ONCE])
                yield
        if self._served.allows_practice:
            for name in bank_files():
                mistakes_possible_in(name)
                yield

    def _wait_for_quiet(self) -> None:
        while (remaining := self._last_busy + QUIET_SECONDS - time.monotonic()) > 0:
            time.sleep(remaining)
