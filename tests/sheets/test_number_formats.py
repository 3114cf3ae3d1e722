"""A number comes in with the zeros and letters that its cell shows, and all its decimals."""

import pytest

from notices.sheets.workbooks.number_formats import look_of_format
from tests.samples import converted

from .books import EXPECTED, Formatted, as_ods, as_xls, as_xlsx, rows


@pytest.mark.parametrize("save", [as_xlsx, as_xls, as_ods])
def test_zeros_letters_and_units_in_a_format_count(save):
    formatted = {
        "Reference": [Formatted(1, '"A-"0', "A-1"), Formatted(7, "0000", "0007")],
        "Frequency": [
            Formatted(166250, '#,##0 "kHz"', "166,250 kHz"),
            Formatted(460.0125, r"0.0\ \M\H\z", "460.0 MHz"),
        ],
        "Radius (km)": [Formatted(50, "000.0", "050.0"), Formatted(2.5, "0", "3")],
        "Latitude": [Formatted(n, "+000000;-000000", f"{n:07}") for n in (-234200, -4830)],
    }
    assert converted(save(rows(formatted, ["Frequency (MHz)"]))) == (
        EXPECTED.replace(b"A-2", b"0007").replace(b"-123000", b"-004830")
    )


@pytest.mark.parametrize(
    ("code", "number", "text"),
    [
        ("0000", 630, "0630"),
        ("0000", 6.5, "6.5"),
        ("000000;[Red]000000", -4830, "-004830"),
        ('General" W"', 25, "25 W"),
        ('_(0.0 "km"_)', 12.125, "12.1250 km"),
        ('"R&D <"000">x"', 7, "R&D <007>x"),
    ],
)
def test_what_a_format_adds(code, number, text):
    assert look_of_format(code).applied_to(float(number)) == text


@pytest.mark.parametrize(
    "code", ["General", "@", "#,##0.00", "0%", "0.00E+00", "dd/mm/yyyy", '0.0"°"', '0"N";0"S"']
)
def test_other_formats_leave_the_number_alone(code):
    assert look_of_format(code) is None


def test_a_line_of_totals_with_a_unit_is_still_no_notice():
    totals = ["Total", *[""] * 12, Formatted(52.5, '0.0 "km"', "52.5 km")]
    assert converted(as_xlsx([*rows(), totals])) == EXPECTED
