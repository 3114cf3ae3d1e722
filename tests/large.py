"""Large notice files and licence lists, written without the product's own writers."""

import csv
import random
import re

_NOTICE = """<NOTICE>
t_notice_type=T14
t_fragment=NTFD_RR
t_prov=RR11.17
t_action=ADD
t_adm_ref_id={prefix}-{number:06}
t_freq_assgn={frequency}
t_d_inuse=2025-06-01
t_stn_cls=FB
t_nat_srv=CV
t_emi_cls=F3E
t_bdwidth_cde=11K0
t_op_hh_fr=0000
t_op_hh_to=2400
t_addr_code=A
t_geo_type=CIRCLE
t_long=+{longitude}
t_lat=-{latitude}
t_radius={radius}
<ANTENNA>
t_pwr_xyz=Y
t_pwr_ant=10
t_pwr_dbw=13
t_pwr_eiv=E
t_gain_max=3
t_gain_type=D
</ANTENNA>
</NOTICE>
"""


def packed(seconds):
    return f"{seconds // 3600}{seconds // 60 % 60:02}{seconds % 60:02}"


def large_file(count, prefix="N"):
    """Valid notices from 140 to 890 MHz over Australia; no two share a code, frequency or place."""
    chance = random.Random(f"{prefix}{count}")
    places = chance.sample(range(13 * 3600 * 34 * 3600), count)
    hertz = chance.sample(range(140_000_000, 890_000_000, 25), count)
    pieces = ["<HEAD>\nt_char_set=ISO-8859-1\nt_adm=AUS\n</HEAD>\n"]
    for number in range(count):
        south, east = divmod(places[number], 34 * 3600)
        pieces.append(
            _NOTICE.format(
                prefix=prefix,
                number=number,
                frequency=f"{hertz[number] / 10**6:.6f}".rstrip("0").rstrip("."),
                latitude=packed(19 * 3600 + south),
                longitude=packed(116 * 3600 + east),
                radius=chance.randint(1, 150),
            )
        )
    pieces.append(f"<TAIL>\nt_num_notices={count}\n</TAIL>\n")
    return "".join(pieces).replace("\n", "\r\n").encode()


def scattered_file(count):
    """As `large_file`, with centres anywhere from 60° S to 70° N: nearly all far from home."""
    chance = random.Random(f"scattered{count}")

    def anywhere(_match):
        east = chance.randrange(-180 * 3600, 180 * 3600)
        north = chance.randrange(-60 * 3600, 70 * 3600)
        return f"t_long={_signed(east, 7)}\r\nt_lat={_signed(north, 6)}"

    return re.sub(r"t_long=\S+\r\nt_lat=\S+", anywhere, large_file(count).decode()).encode()


def _signed(seconds, digits):
    return ("-" if seconds < 0 else "+") + packed(abs(seconds)).zfill(digits)


LIST_HEADINGS = (
    "Reference",
    "Frequency (MHz)",
    "Class of station",
    "Nature of service",
    "Emission designator",
    "Latitude",
    "Longitude",
    "Radius (km)",
    "ERP (W)",
    "Date of bringing into use",
)
LIST_OPTIONS = (
    "--adm=AUS",
    "--set=t_op_hh_fr=0000",
    "--set=t_op_hh_to=2400",
    "--set=t_addr_code=A",
    "--set=t_pwr_xyz=Y",
)
"""What a licence list does not say."""


def licence_rows(count):
    """As `large_file`, in an office's units: decimal degrees, watts and whole designators."""
    chance = random.Random(f"list{count}")
    south = chance.sample(range(19_000_000, 32_000_000), count)
    east = chance.sample(range(116_000_000, 150_000_000), count)
    hertz = chance.sample(range(140_000_000, 890_000_000, 25), count)
    for number in range(count):
        yield (
            f"L-{number:06}",
            hertz[number] / 10**6,
            chance.choice(("FB", "FX")),
            chance.choice(("CV", "CO", "CP")),
            chance.choice(("16K0F3E", "11K0F3E", "7K60FXE", "8K10F1E", "21K0D1W")),
            -south[number] / 10**6,
            east[number] / 10**6,
            chance.randint(1, 150),
            chance.randint(1, 5000) / 10,
            f"{chance.randint(2005, 2024)}-{chance.randint(1, 12):02}-{chance.randint(1, 28):02}",
        )


def write_list_as_csv(path, count):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([LIST_HEADINGS, *licence_rows(count)])


def write_list_as_xlsx(path, count):
    import xlsxwriter

    with xlsxwriter.Workbook(path) as workbook:
        sheet = workbook.add_worksheet()
        for number, row in enumerate([LIST_HEADINGS, *licence_rows(count)]):
            sheet.write_row(number, 0, row)


def station_rows(count, frequencies):
    """As `licence_rows`, but without radii, and alike where they share a frequency."""
    chance = random.Random(f"stations{count}")
    hertz = chance.sample(range(140_000_000, 890_000_000, 12_500), frequencies)
    kinds = {}
    for code, _mhz, station_class, nature, designator, *place, _km, watts, day in licence_rows(
        count
    ):
        mhz = chance.choice(hertz) / 10**6
        station_class, designator = kinds.setdefault(mhz, (station_class, designator))
        yield code, mhz, station_class, nature, designator, *place, watts, day


def write_stations_as_csv(path, count, frequencies):
    headings = [heading for heading in LIST_HEADINGS if heading != "Radius (km)"]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([headings, *station_rows(count, frequencies)])
