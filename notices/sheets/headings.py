"""What a column holds, told from its heading."""

import re
from functools import cache, lru_cache

from notices.t14.i18n import gettext as _
from notices.t14.i18n import gettext_noop
from notices.t14.identity import target_key
from notices.t14.items import ALL_ITEMS, CIRCULATING_KEYS
from notices.t14.values.codes import fold

DRAFT_COLUMN = "t14_draft"
SPELLING_COLUMN = "t14_spelling"
COUNT_COLUMN = "t_num_notices"
PARTS = {
    "degrees": "d deg degs degree degrees degre degres grados dd ddd",
    "minutes": "m min mins minute minutes minutos mm",
    "seconds": "s sec secs second seconds seconde secondes seg segundos ss",
    "hemisphere": "h dir direction hem hemi hemisphere hemisferio ns ew sign ref",
}
_PART_NAMED = {word: part for part, words in PARTS.items() for word in words.split()}
_PART_SIGNS = {
    "°": "degrees",
    "º": "degrees",
    "'": "minutes",
    "′": "minutes",
    '"': "seconds",
    "″": "seconds",
}

# fmt: off
_OTHER_ROLES = {
    "designator": gettext_noop("Emission designator, such as 16K0F3E"),
    "position": gettext_noop("Latitude and longitude together"),
    "hours": gettext_noop("Start and stop times together"),
    "unit": gettext_noop("Unit of the column before"),
    "t_lat:degrees": gettext_noop("Latitude: degrees"),
    "t_lat:minutes": gettext_noop("Latitude: minutes"),
    "t_lat:seconds": gettext_noop("Latitude: seconds"),
    "t_lat:hemisphere": gettext_noop("Latitude: N or S"),
    "t_long:degrees": gettext_noop("Longitude: degrees"),
    "t_long:minutes": gettext_noop("Longitude: minutes"),
    "t_long:seconds": gettext_noop("Longitude: seconds"),
    "t_long:hemisphere": gettext_noop("Longitude: E or W"),
    COUNT_COLUMN: gettext_noop("Count of notices"),
    SPELLING_COLUMN: gettext_noop("Spelling of the file"),
    DRAFT_COLUMN: gettext_noop("State of an exported draft"),
}
# Beside each item's key and label. Words that could mean two items, such as "power", are absent.
_WORDS = {
    "t_adm": "administration, adm, notifying adm, administracion",
    "t_d_sent": "date sent, sending date",
    "t_email_addr": "email, email address",
    "t_d_adm_ntc": "notice date",
    "t_action": "intent, accion",
    "t_adm_ref_id": "reference, ref, ref id, reference id, ref no, admin ref, adm ref id, id code, "
                    "unique id, unique identification code, referencia, assignment id",
    "t_freq_assgn": "frequency, freq, assigned freq, tx frequency, tx freq, transmit frequency, "
                    "centre frequency, center frequency, frequence, frequence assignee, "
                    "frecuencia, frecuencia asignada, frequencia",
    "t_freq_carr": "carrier, carrier freq, reference frequency, porteuse, frequence porteuse, "
                   "portadora, frecuencia portadora",
    "t_d_inuse": "date in use, in use, in use since, in use date, date of use, in use from, "
                 "bringing into use, date brought into use, date de mise en service, "
                 "fecha de puesta en servicio",
    "t_stn_cls": "station class, class, stn class, classe de station, clase de estacion",
    "t_nat_srv": "nature, service nature, natures of service, nature du service, "
                 "naturaleza del servicio",
    "t_emi_cls": "emission, emission class, classe d emission, clase de emision",
    "t_bdwidth_cde": "bandwidth, bw, bandwidth code, largeur de bande, ancho de banda, "
                     "anchura de banda",
    "t_op_hh_fr": "start, hours from, time from, start hour, from time, heure de debut, "
                  "hora de inicio",
    "t_op_hh_to": "stop, end time, hours to, time to, stop hour, end hour, to time, heure de fin, "
                  "hora de fin",
    "t_op_agcy": "agency, operating agencies, agency code, compagnie exploitante",
    "t_addr_code": "addr code, code d adresse, codigo de direccion",
    "t_geo_type": "area type, geo type, type of geographic area",
    "t_long": "long, lon, lng, longitud",
    "t_lat": "lat, latitud",
    "t_radius": "nominal radius, rayon, radio, raio",
    "t_zone_id": "zone id, geographic area, zona",
    "t_trg_adm_ref_id": "target, target code, target id",
    "t_remarks": "remark, remarques, observations, observaciones",
    "t_pwr_xyz": "power type, type de puissance, tipo de potencia",
    "t_pwr_ant": "power to antenna, antenna power, antenna input power, puissance a l antenne, "
                 "potencia en antena",
    "t_pwr_dbw": "erp, effective radiated power, radiated power erp, puissance rayonnee, "
                 "potencia radiada",
    "t_gain_max": "gain, antenna gain, max gain, maximum gain, max antenna gain, ganancia",
    "coord_adm": "coordination, coord, coordinated, coordonne avec, coordinado con",
    "designator": "designator, emission designator, designation of emission, emission designation",
    "position": "coordinates, position, lat long, lat lon, latitude longitude, coordonnees, "
                "coordenadas",
    "hours": "hours, hours of operation, operating hours, horaire, horario",
    "unit": "unit, units, unite, unidad, frequency unit, power unit, bandwidth unit",
}
# fmt: on
UNITS = {unit.lower() for item in ALL_ITEMS.values() for unit in item.kind.units} | {
    "watts",
    "watt",
}
_NOTES = {"utc", "hhmm", "hhmmutc", "erp", "dms", "decimal", "dd", "code", "optional", "required"}
_TWO_ITEMS = {
    "designator": ("t_emi_cls", "t_bdwidth_cde"),
    "position": ("t_lat", "t_long"),
    "hours": ("t_op_hh_fr", "t_op_hh_to"),
}
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_REMARK_ON_UNIT = re.compile(r"(?i)^in |[ ,]*\be\.?r\.?p\b\.?")
_KEY = re.compile(r"\b(?:t_[a-z_]+|coord_adm)\b")


def roles() -> dict[str, str]:
    """Everything that a column can be, with its name."""
    items = {key: _(item.label) for key, item in ALL_ITEMS.items()}
    return items | {role: _(label) for role, label in _OTHER_ROLES.items()}


def recognise(heading: str) -> tuple[str, str]:
    """The role, or empty text, and what the heading says of a unit."""
    return _recognise(heading) if 0 < len(heading) <= 120 else ("", "")


def is_keyed(heading: str) -> bool:
    """An item key implies the format table's unit; a plain word does not."""
    return bool(_KEY.search(heading.lower().replace(" ", "_")) or _KEY.search(heading.lower()))


def notes_in(heading: str) -> list[str]:
    notes = (_REMARK_ON_UNIT.sub("", note).strip() for note in _BRACKETS.findall(heading))
    return [
        n
        for n in notes
        if n and fold(n) not in ("optional", "required", "code") and not _KEY.match(n)
    ]


def items_of(role: str) -> tuple[str, ...]:
    return _TWO_ITEMS.get(role, (role.partition(":")[0],))


def part_named(text: str) -> str | None:
    return _PART_SIGNS.get(text.strip("() ")) or _PART_NAMED.get(fold(text[:40]))


@lru_cache(maxsize=4096)
def _recognise(heading: str) -> tuple[str, str]:
    notes = [note.strip() for note in _BRACKETS.findall(heading) if note.strip()]
    words = re.findall(r"[^\W_]+", _BRACKETS.sub(" ", heading))
    known = _known_names()
    name = fold("".join(words))
    ends_in_note = len(words) > 1 and words[-1].lower() in UNITS | _NOTES
    if name not in known and ends_in_note:
        notes.append(words.pop())
        name = fold("".join(words[:-1] if words[-1].lower() == "in" else words))
    keys = [known[fold(key)] for key in _KEY.findall(heading.lower()) if fold(key) in known]
    role = known.get(name) or (keys[0] if len(keys) == 1 else "")
    if role in ("t_lat", "t_long"):
        sign = _PART_SIGNS.get(heading.strip()[-1:])
        part = next(filter(None, map(part_named, notes)), sign)
        return f"{role}:{part}" if part else role, ""
    if role == "t_pwr_dbw" and re.search("eirp|pire|isotrop", fold(heading)):
        return "", ""
    if role == "t_gain_max" and "isotrop" in fold(heading):
        return role, "dBi"
    units = [_REMARK_ON_UNIT.sub("", note).replace(" ", "") for note in notes]
    units = [unit for unit in units if unit and fold(unit) not in _NOTES and not _KEY.match(unit)]
    # Of "(dB) (dBi)", the later is the more exact.
    return role, next(
        (unit for unit in reversed(units) if unit.lower() in UNITS), "".join(units[:1])
    )


@cache
def _known_names() -> dict[str, str]:
    names = {fold(role): role for role in (*ALL_ITEMS, COUNT_COLUMN, SPELLING_COLUMN, DRAFT_COLUMN)}
    names |= {fold(spelled): key for key, spelled in CIRCULATING_KEYS.items()}
    names |= {"ns": "t_lat:hemisphere", "ew": "t_long:hemisphere"}
    names |= {fold(item.label): key for key, item in ALL_ITEMS.items()}
    names |= {fold(word): role for role, words in _WORDS.items() for word in words.split(",")}
    for name, role in list(names.items()):
        if target_key(role) in ALL_ITEMS and target_key(role) != role:
            names[f"target{name}"] = target_key(role)
        if role in ALL_ITEMS and ALL_ITEMS[role].repeatable:
            names |= {f"{name}{number}": role for number in range(1, 10)}
        if role in ("t_lat", "t_long"):
            names |= {name + word: f"{role}:{part}" for word, part in _PART_NAMED.items()}
    return names
