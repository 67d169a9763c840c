"""Which student on the roster an account in the LMS is. Any doubt waits for the instructor."""

import hashlib
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from msgspec import structs

from slipmark.connectors.lti.records import Account, Member
from slipmark.connectors.matching import Directory
from slipmark.connectors.records import Student
from slipmark.connectors.tables.roles import words


class KnownPeople(NamedTuple):
    roster: Directory
    accounts: Mapping[str, Account]
    """By user."""
    lms_class: Sequence[Member] | None
    """Every student whom the LMS lists, or None if that is not known."""
    has_handed_in: Callable[[str], bool]


def identify(members: Sequence[Member], evidence: KnownPeople) -> list[Account]:
    """Give each member's account: tied as it was, tied now, or waiting with a reason."""
    accounts = evidence.accounts
    settled = {user: each for user, each in accounts.items() if each.is_settled}
    if any(each.user not in settled for each in members):
        # Those who wait, or have yet to launch, are matched too. Otherwise the first of two rivals would win.
        everyone = [*(each.member for each in accounts.values()), *(evidence.lms_class or ()), *members]
        fresh = _match_all({each.user: each for each in everyone if each.user not in settled}, evidence)
    else:
        fresh = {}
    return [fresh.get(each.user) or structs.replace(settled[each.user], member=each) for each in members]


def _match_all(candidates: Mapping[str, Member], evidence: KnownPeople) -> dict[str, Account]:
    roster = evidence.roster
    owners = {each.student: each.member for each in evidence.accounts.values() if each.student}
    claimants = Counter(student for each in candidates.values() for student in _could_be(each, roster))
    matched = {user: _match(each, evidence, owners, claimants) for user, each in candidates.items()}
    claims = Counter(each.student.casefold() for each in matched.values())
    for user, each in matched.items():
        if each.student and claims[each.student.casefold()] > 1:
            matched[user] = Account(each.member, reason=_disputed(each.student))
    return matched


def _match(member: Member, evidence: KnownPeople, owners: Mapping[str, Member], claimants: Counter[str]) -> Account:
    roster = evidence.roster
    found = sorted(_fits(member, roster))
    if len(found) > 1:
        return Account(member, reason=f"Its ID number, email and login fit several students: {', '.join(found[:5])}.")
    if not found:
        if alike := sorted(_lookalikes(member, roster) - owners.keys()):
            return Account(member, reason=f"It may be {' or '.join(alike[:5])}, but no id, email or login agrees.")
        return Account(member, unused_id(member, roster))
    student = roster.students[found[0]]
    if student.id in owners:
        reason = f"It fits {student.id}, who is tied to the account of {owners[student.id].label}."
    elif any(roster.spelled(text) for text in (member.email, member.login) if text):
        reason = ""
    else:
        reason = _doubt_of_id_number(member, student, evidence, is_disputed=claimants[student.id] > 1)
    return Account(member, reason=reason) if reason else Account(member, student.id)


def _doubt_of_id_number(member: Member, student: Student, evidence: KnownPeople, is_disputed: bool) -> str:
    """Say why an ID number by itself does not show who an account is. Empty if it does.

    Moodle lets people edit their own ID number and name. So the number needs the same name or the LMS's class list to
    back it, and needs both if the student has handed in work.
    """
    if (member.email and student.email) or (member.login and student.login):
        return f"It fits {student.id}, but the roster has another email or login for them."
    if is_disputed:
        return _disputed(student.id)
    own, listed = set(words(member.name).split()), set(words(student.name).split())
    if own and listed and own.isdisjoint(listed):
        return f"It has the ID number of {student.id}, but the roster calls them {student.name}."
    has_same_name = bool(own and listed) and (own <= listed or listed <= own)
    is_only_claimant = evidence.lms_class is not None
    if has_same_name and is_only_claimant:
        return ""
    if not (has_same_name or is_only_claimant):
        return f"Only its ID number fits {student.id}, and the LMS's class list could not be checked for another."
    if evidence.has_handed_in(student.id):
        return f"Its ID number fits {student.id}, who has handed in work. People may be able to edit that number."
    return ""


def _disputed(student: str) -> str:
    return f"Another account in the LMS also claims to be {student}."


def _could_be(member: Member, roster: Directory) -> set[str]:
    return _fits(member, roster) or _lookalikes(member, roster)


def _fits(member: Member, roster: Directory) -> set[str]:
    return set().union(*map(roster.spelled, _keys(member)))


def _lookalikes(member: Member, roster: Directory) -> set[str]:
    """Find who this may be: an id that has lost its zeros, or a namesake whom nothing tells apart."""
    alike = roster.find(member.id_number) if member.id_number else set()
    for namesake in roster.called(member.name) if member.name else ():
        student = roster.students[namesake]
        if not (member.id_number or (member.email and student.email) or (member.login and student.login)):
            alike = alike | {namesake}
    return alike


def _keys(member: Member) -> list[str]:
    return [text for text in (member.id_number, member.email, member.login) if text]


def unused_id(member: Member, roster: Directory) -> str:
    """Choose the id that a roster from the LMS would give. The LMS's own number could be anyone's on a roster."""
    unused = (text for text in _keys(member) if not roster.find(text))
    return next(unused, f"lms-{hashlib.sha256(member.user.encode()).hexdigest()[:10]}")
