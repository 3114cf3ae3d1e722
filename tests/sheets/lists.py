"""Small lists written on one line, with "|" between their rows."""

from notices import intake
from notices.sheets.choices import Choices
from notices.t14.checker import check
from tests.samples import CIRCLE, changed

LACKING = changed(CIRCLE, t_adm_ref_id=None, t_pwr_ant=None, t_gain_max=None, t_pwr_dbw=None)


def as_bytes(text):
    return text.replace("|", "\n").encode()


def load(text, **choices):
    return intake.load(as_bytes(text), Choices(**choices))


def read(text, key, **choices):
    """The item's value in each notice."""
    document = load(text, **choices)
    assert not document.questions, document.questions
    return [values.get(key) for values in document.notices]


def findings(text, **choices):
    """With all else filled in, so that only the list's own faults are found."""
    fill = LACKING | {"t_pwr_dbw": "10"}
    return check(load(text, **{"administration": "AUS", "fill": fill} | choices)).findings


def one(code, text, **choices):
    [finding] = [finding for finding in findings(text, **choices) if finding.code == code]
    return finding
