"""How long does a class wait when it all hands in at the deadline?

Method: issue five bank problems to a simulated class, in a temporary folder, and start `slipmark serve` on loopback.
Each student hands in one problem, over a new connection from the same address, at a seeded random moment within the
window. Half of them have a wrong answer, which has to be diagnosed. A wait runs from that moment, however late the
client was, until the marked page has arrived: the post, its write to disk, the redirect and the page. The server is
then killed, and an attempt that the file does not hold as typed counts as lost.

The peer is the same two requests, on the same timetable, for the stylesheet: what Flask, waitress and this client cost.
The client shares the machine with the server, so run this when the machine is quiet.

    python benchmarks/hand_in.py [--students 300] [--seconds 10]
"""

import argparse
import csv
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from slipmark.course.issuing.generate import generate
from slipmark.course.issuing.record import open_issued
from slipmark.course.ledger.store import stored_hand_ins

PROBLEMS = ("simple-band-brake", "plate-clutch-power", "cone-clutch-sizing", "multi-plate-power", "collar-bearing")
TIMEOUT_SECONDS = 20
MAX_STUDENTS = 2000


def read_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return {row["id"]: row for row in csv.DictReader(stream)}


def issue(folder, students):
    assignment, roster = folder / "homework.yaml", folder / "roster.csv"
    assignment.write_text(f"format: 1\ntitle: Rush\nattempts: 3\nproblems: [{', '.join(PROBLEMS)}]\n", encoding="utf-8")
    roster.write_text("id,name\n" + "".join(f"s{at},Student {at}\n" for at in range(students)), encoding="utf-8")
    generate(assignment, roster, folder, ["none"])


def simulated_answers(folder, chance):
    """Each student's problem, and their answers to it."""
    work = {}
    for student, key in read_rows(folder / "key.csv").items():
        problem = chance.choice(PROBLEMS)
        answers = {column.partition(".")[2]: cell for column, cell in key.items() if column.startswith(f"{problem}.")}
        if chance.random() < 0.5:
            part = chance.choice([part for part, cell in answers.items() if cell[0].isdigit()])
            number, _, unit = answers[part].partition(" ")
            answers[part] = f"{float(number) * chance.choice((2, 0.5, 1.37)):.4g} {unit}".strip()
        work[student] = problem, answers
    return work


def exchange(connection, path, form=None):
    headers = {"Content-Type": "application/x-www-form-urlencoded"} if form else {}
    connection.request("POST" if form else "GET", path, form and urlencode(form), headers)
    response = connection.getresponse()
    return response.status, response.read()


def rush(port, moments, visit):
    """Each student's wait in milliseconds, leaving out those whose visit failed."""
    start = time.perf_counter() + 0.2

    def wait(student):
        try:
            with closing(HTTPConnection("127.0.0.1", port, timeout=TIMEOUT_SECONDS)) as connection:
                done = visit(connection, student)
        except (OSError, HTTPException):
            return None
        return 1000 * (time.perf_counter() - start - moments[student]) if done else None

    with ThreadPoolExecutor(len(moments)) as pool:
        waits = []
        for student in sorted(moments, key=moments.get):
            time.sleep(max(start + moments[student] - time.perf_counter(), 0))
            waits.append(pool.submit(wait, student))
    return [each.result() for each in waits if each.result() is not None]


def measure(folder, seconds):
    chance = random.Random(1)
    work, links = simulated_answers(folder, chance), read_rows(folder / "links.csv")
    moments = {student: chance.uniform(0, seconds) for student in work}
    port = urlsplit(links["s0"]["link"]).port

    def hand_in(connection, student):
        problem, answers = work[student]
        path = f"{urlsplit(links[student]['link']).path}/{problem}"
        form = {"attempt": 1} | {f"answer.{part}": text for part, text in answers.items()}
        return exchange(connection, path, form)[0] == 303 and b"Handed in." in exchange(connection, path)[1]

    def fetch_stylesheet(connection, student):
        return all(exchange(connection, "/static/slipmark.css")[0] == 200 for _ in range(2))

    return work, rush(port, moments, fetch_stylesheet), rush(port, moments, hand_in)


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--seconds", type=float, default=10)
    options = parser.parse_args()
    if not (20 <= options.students <= MAX_STUDENTS and 0 <= options.seconds <= 60):
        parser.error(f"Give 20 to {MAX_STUDENTS} students, and at most 60 seconds.")
    load = f", load {os.getloadavg()[0]:.1f} at the start" if hasattr(os, "getloadavg") else ""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        issue(folder, options.students)
        command = [sys.executable, "-m", "slipmark", "serve", name, "--port", "0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as server:
            try:
                server.stdout.readline()
                work, peer, waits = measure(folder, options.seconds)
            finally:
                server.kill()
        stored = {each.student: (each.problem, each.answers) for each in stored_hand_ins(open_issued(folder))}
    lost = sum(stored.get(student) != handed_in for student, handed_in in work.items())
    print(f"{len(work)} students in {options.seconds:g} s on {os.cpu_count()} cores{load}")
    print(f"{len(waits)} acknowledged, {lost} lost")
    tails = [statistics.quantiles(each, n=20)[-1] for each in (waits, peer)]
    for label, each, tail in zip(("hand-in", "peer"), (waits, peer), tails, strict=True):
        print(
            f"{label}: median {statistics.median(each):.0f} ms, 95th percentile {tail:.0f} ms, worst {max(each):.0f} ms"
        )
    print(f"ratio to the peer at the 95th percentile: {tails[0] / tails[1]:.1f}")
    return int(lost > 0 or len(waits) < len(work))


if __name__ == "__main__":
    sys.exit(main())
