"""What a column's title says that it holds, when that is not an answer."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

KEYS = ("id", "login", "email")
"""The roles that identify a student."""

_TITLES = {
    "id": """student id, sis user id, orgdefinedid, id number, student number, student no, sid, id, id2, user id,
        student id number, roll number, roll no, registration number, reg no, matriculation number, candidate number,
        university id, matrikelnummer, id nummer, numero d identification, numero etudiant, numero de id, matricula,
        matricola, codice identificativo, numero de identificacao, studentnummer, id de estudiante""",
    "login": """login, sis login id, login id, username, user, netid, benutzername, anmeldename, nutzername,
        nom d utilisateur, nombre de usuario, nome de usuario, gebruikersnaam""",
    "email": """email, email address, mail, student email, e mail adresse, adresse de courriel, adresse e mail,
        adresse de messagerie, courriel, direccion de correo, direccion de correo electronico, correo electronico,
        correo, indirizzo email, endereco de email, e mailadres""",
    "name": "name, full name, student name, your name, nom complet, nombre completo, naam",
    "student": "student",
    "first": "first name, given name, forename, first, vorname, prenom, nombre, nome, voornaam",
    "last": """last name, surname, family name, last, nachname, nom de famille, nom, apellido s, apellido, cognome,
        sobrenome, achternaam""",
    "time": """completion time, timestamp, submitted, submitted at, submitted on, submission time, submission date,
        date submitted, time submitted, date time, time, zeitstempel, horodateur, marca temporal, carimbo de data hora,
        informazioni cronologiche, tijdstempel, fertigstellungszeit, heure de fin, hora de finalizacion""",
    "date": "date",
    "edited": "last modified time",
    "problem": "problem, problem id",
    "part": "part, part id, part name, column, question, question id, item",
    "answer": "answer, response, value, typed, student answer",
    "unit": "unit, units",
    "role": "role, roles",
    "other": """start time, total points, total score, score, quiz feedback, section, sections, group, groups,
        last access, availability, end of line indicator, integration id, root account, attempt, grade posted time""",
}
_HINTS = (
    ("email", re.compile(r"\be ?mail\b")),
    ("id", re.compile(r"\b(student|your|matriculation|registration|candidate|roll) (id|number|no)\b")),
    ("login", re.compile(r"\b(user ?name|login)\b")),
)


@lru_cache(maxsize=4096)
def words(title: str) -> str:
    """Without case, accents or punctuation."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", title) if not unicodedata.combining(each))
    return " ".join(re.findall(r"[^\W_]+", letters.casefold()))


def squeezed(title: str) -> str:
    return words(title[:500]).replace(" ", "")


_ROLES = {squeezed(title): role for role, titles in _TITLES.items() for title in titles.split(",")}
_RANKS = {title: rank for rank, title in enumerate(_ROLES)}


def role_of(title: str) -> str:
    """The role, or nothing. A question such as “What is your student ID?” counts; an address in a cell does not."""
    if role := _ROLES.get(squeezed(title), ""):
        return role
    hinted = (role for role, hint in _HINTS if hint.search(words(title)))
    return "" if "@" in title or len(title) > 120 or re.search(r"\d{3}", title) else next(hinted, "")


def recognise(title: str) -> int:
    return 2 if squeezed(title) in _ROLES else bool(role_of(title))


def is_canvas(header: Sequence[str]) -> bool:
    return {"id", "sisloginid"} <= set(map(squeezed, header))


def columns_by_role(header: Sequence[str]) -> dict[str, list[int]]:
    """Each role's columns, the most telling first: `Student ID` before `ID`."""
    found: dict[str, list[int]] = {}
    canvas = is_canvas(header)
    for at in sorted(range(len(header)), key=lambda at: _RANKS.get(squeezed(header[at]), len(_RANKS))):
        role = "canvas" if canvas and squeezed(header[at]) == "id" else role_of(header[at])
        if role:
            found.setdefault(role, []).append(at)
    return found
