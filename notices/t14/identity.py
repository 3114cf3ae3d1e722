"""The identifying elements by which the Bureau knows an assignment."""

from operator import itemgetter

from .findings import Values

_COMMON = ("t_freq_assgn", "t_stn_cls", "t_bdwidth_cde", "t_op_hh_fr", "t_op_hh_to", "t_geo_type")
_BY_AREA = {
    "CIRCLE": (*_COMMON, "t_long", "t_lat", "t_emi_cls"),
    "ZONE": (*_COMMON, "t_zone_id", "t_emi_cls"),
}


def target_key(key: str) -> str:
    return key.replace("t_", "t_trg_", 1)


_OWN = {area: itemgetter(*keys) for area, keys in _BY_AREA.items()}
_TARGETS = {area: itemgetter(*map(target_key, keys)) for area, keys in _BY_AREA.items()}


def identity(values: Values) -> str:
    """The notice's own elements as one text; empty unless all are there."""
    try:
        # The class of emission comes last, so that F3E-- equals F3E.
        return "|".join(_OWN[values["t_geo_type"]](values)).rstrip("-")
    except KeyError:
        return ""


def target_identity(values: Values) -> str:
    try:
        return "|".join(_TARGETS[values["t_trg_geo_type"]](values)).rstrip("-")
    except KeyError:
        return ""


def element_keys(values: Values) -> tuple[str, ...]:
    return _BY_AREA.get(values.get("t_geo_type", ""), ())


def as_target(values: Values) -> Values:
    """The target items that quote this assignment."""
    keys = ("t_adm_ref_id", *element_keys(values))
    return {target_key(key): values[key] for key in keys if key in values}


def targeted_values(values: Values) -> Values:
    """What the target items say of the assignment, under its own keys."""
    return {
        key.replace("t_trg_", "t_"): text
        for key, text in values.items()
        if key.startswith("t_trg_")
    }


def elements_of(identity: str) -> Values:
    parts = identity.split("|", len(_COMMON))
    keys = _BY_AREA[parts[-2]]
    return dict(zip(keys, parts[:-1] + parts[-1].rsplit("|", len(keys) - len(parts)), strict=True))


def differing_elements(one: str, other: str) -> list[str]:
    """The keys in which two identities differ; a centre counts as one element."""
    ours, theirs = elements_of(one), elements_of(other)
    keys = [key for key in ours if ours[key] != theirs.get(key)]
    return [key for key in keys if key != "t_long" or "t_lat" not in keys]
