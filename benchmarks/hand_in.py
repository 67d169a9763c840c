"""How does a large course's server bear a deadline, and what do the staff's pages cost?

Method: issue five bank problems to a simulated class of 1,000, in a temporary folder, and store 30,000 hand-ins: six
for each student and problem, each with a new wrong answer. Start `slipmark serve course.yaml` on loopback.

The rush: 300 of the students have each opened one problem's page, unless `--cold` says that the server has restarted
since. They all hand it in at the same instant, a second before the due time, over a new connection. Half of them have a
wrong answer, which has to be diagnosed. A wait runs from that instant until the marked page has arrived: the post, its
write to disk, the redirect and the page. The server is then killed. A hand-in that the file does not hold as typed is
lost, and one that it holds as refused is late. The peer is the same two requests for the stylesheet: what Flask,
waitress and this client cost. The client shares the machine, so run this when it is quiet.

The staff's pages: the CPU time of each, in this process, just after one more hand-in. The peer is marking the whole
class, which the server does once, in idle time, after it starts.

    python -m benchmarks.hand_in [--students 1000] [--rush 300] [--lead 60] [--cold]
"""

import argparse
import asyncio
import csv
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from slipmark.course.issuing.record import open_issued
from slipmark.course.ledger.hand_ins import HandIn
from slipmark.course.ledger.store import stored_hand_ins
from slipmark.course.term.opening import open_term
from slipmark.web.app import create_app

PROBLEMS = ("simple-band-brake", "plate-clutch-power", "cone-clutch-sizing", "multi-plate-power", "collar-bearing")
EARLIER_HAND_INS = 6
TEACHER = "teacher@example.edu"
COURSE = f"""format: 1
title: Rush
roster: roster.csv
time_zone: UTC
staff: [{{email: {TEACHER}, role: instructor}}]
assignments: [hw.yaml]
"""
STAFF_PAGES = ("", "/gradebook", "/assignments/hw", "/assignments/hw/class", "/assignments/hw/student?id=s0", "/log")


def write_course(folder, students, due):
    roster = "id,name\n" + "".join(f"s{at},Student {at}\n" for at in range(students))
    homework = f"format: 1\ntitle: Homework\ndue: {due:%Y-%m-%d %H:%M:%S}\nproblems: [{', '.join(PROBLEMS)}]\n"
    for name, text in {"course.yaml": COURSE, "roster.csv": roster, "hw.yaml": homework}.items():
        (folder / name).write_text(text, encoding="utf-8")


def right_answers(homework):
    """Each student's right answers to each problem, by student and problem."""
    found = {}
    for item in homework.assignment.items:
        for student, keys in zip(homework.names, homework.key_values(item).T.tolist(), strict=True):
            found[student, item.id] = {part: f"{key:.5g}" for part, key in zip(item.problem.parts, keys, strict=True)}
    return found


def simulated_answers(right, chance, is_wrong):
    answers = dict(right)
    if is_wrong:
        part = chance.choice(list(answers))
        factor = chance.choice((2, 0.5, chance.uniform(1.1, 3), chance.uniform(0.3, 0.9)))
        answers[part] = f"{float(answers[part]) * factor * chance.uniform(0.999, 1.001):.5g}"
    return answers


def store_earlier_work(folder, rush, chance):
    """Store the earlier hand-ins, and return what each student in the rush will send."""
    with closing(open_term(folder / "course.yaml")[0]) as term:
        work = term.works["hw"]
        homework, start = work.issued.homework, datetime.now(UTC) - timedelta(days=1)
        right, stored = right_answers(homework), []
        for student in homework.names:
            for item in homework.assignment.items:
                for at in range(EARLIER_HAND_INS):
                    answers = simulated_answers(right[student, item.id], chance, True)
                    stored.append(HandIn("Homework", student, item.id, answers, start + timedelta(hours=at), "web"))
        work.store.add(stored)
        items = {student: chance.choice(homework.assignment.items) for student in list(homework.names)[:rush]}
        return len(stored), {
            student: (item.id, simulated_answers(right[student, item.id], chance, chance.random() < 0.5))
            for student, item in items.items()
        }


def read_links(folder):
    with (folder / "course-data" / "links.csv").open(encoding="utf-8-sig", newline="") as stream:
        return {row["id"]: urlsplit(row["link"]) for row in csv.DictReader(stream)}


async def visit(port, requests):
    """Send each path and form in turn, on one connection. Return each status, and when its response had arrived."""
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    responses = []
    with closing(writer):
        for path, form in requests:
            body = urlencode(form)
            headers = (
                f"Host: localhost\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: {len(body)}"
            )
            writer.write(f"{'POST' if form else 'GET'} {path} HTTP/1.1\r\n{headers}\r\n\r\n{body}".encode())
            head = (await reader.readuntil(b"\r\n\r\n")).decode().lower()
            await reader.readexactly(int(head.partition("content-length:")[2].split()[0]))
            responses.append((int(head.split()[1]), time.perf_counter()))
    return responses


async def at_one_instant(port, visits):
    start = time.perf_counter()
    finished = await asyncio.gather(*(visit(port, each) for each in visits))
    return [[(status, end - start) for status, end in each] for each in finished]


def percentile_95(waits):
    return statistics.quantiles(waits, n=20)[-1]


def measure_rush(folder, work, due, is_cold):
    command = [sys.executable, "-m", "slipmark", "serve", str(folder / "course.yaml"), "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as server:
        try:
            server.stdout.readline()
            links = read_links(folder)
            port, visits = links[TEACHER].port, []
            for student, (problem, answers) in work.items():
                path = f"{links[student].path}/hw/{problem}"
                form = {"attempt": EARLIER_HAND_INS + 1} | {f"answer.{part}": text for part, text in answers.items()}
                visits.append([(path, form), (path, {})])
                if not is_cold:
                    asyncio.run(visit(port, [(path, {})]))
            # A deadline lasts to the end of the second that is written.
            if (spare := due.timestamp() - time.time()) < 0:
                sys.exit("The set-up ran past the due time. Give a longer --lead.")
            time.sleep(spare)
            rush = asyncio.run(at_one_instant(port, visits))
            peer = asyncio.run(at_one_instant(port, [[("/static/web.css", {})] * 2] * len(work)))
        finally:
            server.kill()
    newest = {(each.student, each.problem): each for each in stored_hand_ins(open_issued(folder / "course-data/hw"))}
    found = [(newest[student, problem], answers) for student, (problem, answers) in work.items()]
    lost = sum(each.time < due or not each.answers.items() <= answers.items() for each, answers in found)
    late = sum(each.refused == "late" for each, _ in found)
    taken = sum([status for status, _ in each] == [303, 200] for each in rush)
    print(f"{len(work)} hand-ins at one instant: {taken} acknowledged, {late} late, {lost} lost")
    posted, marked, static = (
        percentile_95([each[at][1] for each in of]) for of, at in ((rush, 0), (rush, 1), (peer, 1))
    )
    print(f"95th percentile: stored after {posted:.2f} s, marked page after {marked:.2f} s")
    print(f"the peer: {static:.2f} s; ratio {marked / static:.1f}")
    return taken == len(work) and not late and not lost


def cpu_seconds(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def measure_staff_pages(folder, chance):
    with closing(open_term(folder / "course.yaml")[0]) as term:
        client, work = create_app(term).test_client(), term.works["hw"]
        link, homework = read_links(folder)[TEACHER].path, work.issued.homework
        right = right_answers(homework)
        whole = cpu_seconds(work.results)
        print(f"marking the whole class: {whole:.2f} s of CPU")
        for page in STAFF_PAGES:
            assert client.get(link + page).status_code == 200
            times = []
            for student in chance.sample(list(homework.names), 3):
                item = homework.assignment.items[0]
                answers = simulated_answers(right[student, item.id], chance, True)
                sent = homework.assignment.schedule.due - timedelta(minutes=1)
                work.store.add([HandIn("Homework", student, item.id, answers, sent, "web")])
                times.append(cpu_seconds(lambda page=page: client.get(link + page)))
            median = statistics.median(times)
            print(f"/staff/LINK{page}: {median:.3f} s of CPU; ratio {median / whole:.3f}")


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--students", type=int, default=1000)
    parser.add_argument("--rush", type=int, default=300, help="how many hand in at one instant")
    parser.add_argument("--lead", type=int, default=60, help="seconds from now until the due time")
    parser.add_argument("--cold", action="store_true", help="nobody has opened a page since the server started")
    options = parser.parse_args()
    if not 20 <= options.rush <= min(options.students, 800):
        parser.error("Give a rush of 20 to 800, and at least as many students.")
    chance, due = random.Random(1), datetime.now(UTC).replace(microsecond=0) + timedelta(seconds=options.lead)
    load = f", load {os.getloadavg()[0]:.1f} at the start" if hasattr(os, "getloadavg") else ""
    with tempfile.TemporaryDirectory() as name:
        write_course(Path(name), options.students, due)
        count, work = store_earlier_work(Path(name), options.rush, chance)
        print(f"{options.students:,} students and {count:,} hand-ins stored, on {os.cpu_count()} cores{load}")
        is_fair = measure_rush(Path(name), work, due, options.cold)
        measure_staff_pages(Path(name), chance)
    return int(not is_fair)


if __name__ == "__main__":
    sys.exit(main())
