"""The words that say whether a power is e.r.p. or e.i.r.p., in English, French and Spanish."""

import re

ISOTROPIC, DIPOLE = "isotropic", "dipole"

_RADIATION = re.compile(
    r"(?i)[ ,_(]*(e\.?i\.?r\.?p|p\.?i\.?r\.?e|e\.?r\.?p|\bp\.?a\.?r|\bp\.?r\.?a)\b\.?\)?"
)


def without_radiation(text: str) -> tuple[str, str]:
    """Of "20 dBW e.i.r.p.", the figure with its unit, and what it is over.

    A text with two such words is left whole, so that no reader converts it twice.
    """
    found = _RADIATION.search(text[:100])
    if not found:
        return text, ""
    rest = text[: found.start()] + " " + text[found.end() :]
    if _RADIATION.search(rest[:100]):
        return text, ""
    return rest.strip(), ISOTROPIC if "i" in found[1].lower() else DIPOLE
