"""Valid notices, built from the format table and not from the product's own rules."""

from datetime import date

from hypothesis import strategies as st

from tests.large import packed


def _decimals(low, high, places):
    return st.decimals(low, high, places=places).map(lambda number: f"{number.normalize() + 0:f}")


def _text(longest):
    letters = st.characters(min_codepoint=32, max_codepoint=255, exclude_categories=["Cc"])
    tricky = st.sampled_from(
        ["=1+1", "+A", "-B", "@C", "'=x", "<TAIL>", "t_adm=F", "%(x)s", '"', "001", "1E5", "a\xa0b"]
    )
    return (tricky | st.text(letters, min_size=1, max_size=longest)).map(str.strip).filter(bool)


def _several(values):
    return st.lists(values, min_size=1, max_size=3, unique=True).map("\n".join)


def _coordinate(limit):
    width = len(str(limit)) + 4
    return st.integers(-limit * 3600, limit * 3600).map(
        lambda s: "+-"[s < 0] + packed(abs(s)).zfill(width)
    )


def _time(first, last):
    return st.integers(first, last).map(lambda minutes: f"{minutes // 60:02}{minutes % 60:02}")


_DAY = st.dates(date(1900, 1, 1), date(2026, 1, 1)).map(str)
_FREQUENCY = _decimals("0.0083", "275000", 6)
_AREA = st.fixed_dictionaries(
    {
        "t_geo_type": st.just("CIRCLE"),
        "t_long": _coordinate(180),
        "t_lat": _coordinate(90),
        "t_radius": _decimals("0.001", "20000", 3),
    }
) | st.fixed_dictionaries(
    {"t_geo_type": st.just("ZONE"), "t_zone_id": st.sampled_from(["F", "AUS", "CORAL SEA"])}
)
_ELEMENTS = st.fixed_dictionaries(
    {
        "t_freq_assgn": _FREQUENCY,
        "t_stn_cls": st.sampled_from(
            [
                "AL",
                "FA",
                "FB",
                "FC",
                "FD",
                "FG",
                "FL",
                "FP",
                "FX",
                "LR",
                "NL",
                "OE",
                "RN",
                "SM",
                "SS",
            ]
        ),
        "t_emi_cls": st.sampled_from(["F3E", "J3EJN", "G7W--", "N0N"]),
        "t_bdwidth_cde": st.sampled_from(["H002", "400H", "2K80", "16K0", "1M25", "5G65"]),
        "t_op_hh_fr": _time(0, 1439),
        "t_op_hh_to": _time(1, 1440),
    }
)
_STATION = st.fixed_dictionaries(
    {
        "t_prov": st.just("RR11.17"),
        "t_d_inuse": _DAY,
        "t_nat_srv": _several(st.sampled_from(["AX", "CO", "CP", "CR", "CV", "OT"])),
        "t_addr_code": st.sampled_from("AB1"),
        "t_pwr_xyz": st.sampled_from("XYZ"),
        "t_pwr_ant": _decimals(-70, 70, 3),
        "t_pwr_dbw": _decimals(-60, 99, 3),
        "t_pwr_eiv": st.just("E"),
    },
    optional={
        "t_adm_ref_id": _text(20),
        "t_freq_carr": _FREQUENCY,
        "t_op_agcy": _several(st.from_regex(r"[0-9]{3}", fullmatch=True)),
        "coord_adm": _several(st.sampled_from(["F", "I", "S", "NZL", "INS"])),
    },
)


@st.composite
def valid_notices(draw):
    action = draw(st.sampled_from(["ADD", "MODIFY", "SUPPRESS", "WITHDRAW"]))
    values = {"t_notice_type": "T14", "t_fragment": "NTFD_RR", "t_action": action}
    values |= draw(
        st.fixed_dictionaries({}, optional={"t_d_adm_ntc": _DAY, "t_remarks": _several(_text(80))})
    )
    if action in ("ADD", "MODIFY"):
        values |= draw(_STATION) | draw(_ELEMENTS) | draw(_AREA)
        if draw(st.booleans()):
            values |= {"t_gain_max": draw(_decimals(0, 70, 3)), "t_gain_type": "D"}
    if action != "ADD":
        method = draw(st.sampled_from(["code", "elements", "both"]))
        target = {} if method == "elements" else {"t_adm_ref_id": draw(_text(20))}
        target |= {} if method == "code" else draw(_ELEMENTS) | draw(_AREA)
        values |= {f"t_trg_{key[2:]}": text for key, text in target.items() if key != "t_radius"}
    return values
