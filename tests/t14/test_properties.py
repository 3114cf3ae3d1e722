from hypothesis import given
from hypothesis import strategies as st

from notices import intake
from notices.t14 import reader, set_aside, writer
from notices.t14.checker import Checker, check
from notices.t14.decoding import decode
from notices.t14.items import ITEMS, SPELLINGS
from notices.t14.typed import understand
from tests.samples import CIRCLE, HEAD, notice_file
from tests.strategies import valid_notices

LINES = notice_file().splitlines()


@given(valid_notices(), st.sampled_from(SPELLINGS))
def test_any_valid_notice_survives_writing_and_reading(values, spelling):
    document = reader.read(decode(writer.write(HEAD, [values], spelling), "latin-1").text)
    report = check(document, dict.fromkeys(set_aside.CODES, "Any band will do here"))
    assert report.notices == [values]
    assert not any(finding.is_error for finding in report.findings)


@given(
    st.binary()
    | st.lists(st.sampled_from(LINES) | st.binary(max_size=8), max_size=60).map(b"\n".join)
)
def test_no_bytes_make_the_reader_raise(content):
    report = check(intake.load(content))
    assert report.count or report.findings


@given(
    st.dictionaries(
        st.sampled_from(sorted(ITEMS)), st.text() | st.text("0123456789.,+-°' NSEWkHzdB:/e")
    )
)
def test_whatever_is_typed_is_kept_and_what_passes_can_be_written(typed):
    values = understand(typed)
    assert understand(values, values) == values
    assert writer.write(HEAD, [Checker(HEAD).notice(CIRCLE | values)[0]]).endswith(b"</TAIL>\r\n")
