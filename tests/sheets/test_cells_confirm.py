"""A column that changes the meaning of another is used or asked about, never dropped."""

import pytest

from .lists import findings, load, one, read

SOUTH_NORTH = ["-123000", "+021500"]
WEST_EAST = ["-0011500", "+0003000"]


@pytest.mark.parametrize(
    "text",
    [
        "Latitude,Side,Longitude|12.5,S,130.5|2.25,N,130.5",
        "Latitude,Longitude,Name,X7|12.5,130.5,a,South|2.25,130.5,b,north",
        "Hem,Latitude,Longitude|S,12.5,130.5|N,2.25,130.5",
        "Latitude,Latitude,Longitude|12.5,S,130.5|2.25,N,130.5",
        "LAT_DEG,LAT_MIN,LAT_DIR_IND,Longitude|12,30,S,130.5|2,15,N,130.5",
        "Lat_ref,Lat deg,Lat min,Lat dir,Longitude|-123000,12,30,S,130.5|+021500,2,15,N,130.5",
        'Latitude,NS,Longitude|12°30\'00"",S,130.5|2:15:0,N,130.5'.replace('""', "''"),
        "Latitude,NS,Longitude|123000,S,1303000|21500,N,1303000",
        "Sign,Latitude,Sign,Longitude|-,12.5,+,130.5|+,2.25,-,130.5",
        "Latitude,Sign,Longitude,Sign|12.5,-,130.5,+|2.25,+,130.5,-",
        "Lat sign,Latitude,Longitude|-1,12.5,130.5|1,2.25,130.5",
        "Latitude,South,Longitude|12.5,Y,130.5|2.25,N,130.5",
        "Latitude,South,Longitude|12.5,1,130.5|2.25,0,130.5",
        "Position,NS|12.5; 130.5,S|2.25; 130.5,N",
        "Lat deg,Lat min,Lat sec,Longitude|-12,-30,0,130.5|2,15,0,130.5",
        "Latitude (south positive),Longitude|12.5,130.5|-2.25,130.5",
        "Latitude (S negative),Longitude|-12.5,130.5|2.25,130.5",
        "Latitude,Mobile,Longitude|-12.5,N,130.5|2.25,N,130.5",
        "Latitude,Direction,Longitude|-12.5,120,130.5|2.25,240,130.5",
        "Latitude,Lat dir,Longitude|-12.5,NE,130.5|2.25,S,130.5",
        "lat_deg,lat_ns,lat_min,lat_sec,lat_dec,long_dec|12,S,30,0,-12.5,1.5|2,N,15,0,2.25,1.5",
    ],
)
def test_latitudes(text):
    assert read(text, "t_lat") == SOUTH_NORTH


@pytest.mark.parametrize(
    "text",
    [
        "Latitude,Longitude,WE|52.5,1.25,W|52.5,0.5,E",
        "Latitude,Longitude,EO|52.5,1.25,O|52.5,0.5,E",
        "Latitude,Longitude,X|52.5,1.25,W|52.5,0.5,O",
        "Latitude,Longitude|52.5 N,1.25 O|52.5 N,0.5 L",
        "Latitude,Longitude W+|52.5,1.25|52.5,-0.5",
    ],
)
def test_longitudes(text):
    assert read(text, "t_long") == WEST_EAST


@pytest.mark.parametrize(
    ("text", "longitude"),
    [
        ("Latitud,Longitud|12.5 S,1.25 O", "-0011500"),
        ("Frequenz,Lat,Long,Hem|150,52.5,1.25,O", "+0011500"),
        ("Latitude N,Longitude W|52.5,1.25", "-0011500"),
        ("LatitudeNorth,LongitudeWest|52.5,1.25", "-0011500"),
        ("Latitude,A,Longitude,B|12.5,S,1.25,W", "-0011500"),
        ("Latitude,NS,Longitude,EW|12,S,1,W", "-0010000"),
    ],
)
def test_one_hemisphere_for_a_whole_column(text, longitude):
    assert read(text, "t_long") == [longitude]


@pytest.mark.parametrize(
    ("text", "key", "values"),
    [
        ("FREQ,FREQ_UNIT|5412,kHz|163.4,MHz", "t_freq_assgn", ["5.412", "163.4"]),
        ("Unit,Frequency|kHz,5412", "t_freq_assgn", ["5.412"]),
        ("Frequency,Name,Scale|5412,a,kHz", "t_freq_assgn", ["5.412"]),
        ("Frequency,BW,BW unit,Freq unit|5412,3,Hz,K", "t_freq_assgn", ["5.412"]),
        ("Frequency,Carrier,Frequency unit|5412,5410.6,kHz", "t_freq_carr", ["5.4106"]),
        ("Frequency (MHz),Step,Unit|150,25,kHz", "t_freq_assgn", ["150"]),
        ("Radius,Height,Height unit|5,30,m", "t_radius", ["5"]),
        ("Radius (km),Type|5,M", "t_radius", ["5"]),
        ("FreqTxKHz,FreqRxKHz|5412,6000", "t_freq_assgn", ["5.412"]),
        ("FREQKHZ,Name|5412,a", "t_freq_assgn", ["5.412"]),
        ("Frequency (TX),Frequency (RX)|150,155", "t_freq_assgn", ["150"]),
        ("kHz,Station|5412,a", "t_freq_assgn", ["5.412"]),
        ("Frequency,Radius in metres|150,500", "t_radius", ["0.5"]),
        ("Frequency,EIRP (W)|150,100", "t_pwr_dbw", ["17.85"]),
        ("Frequency,P.I.R.E. dBW|150,20", "t_pwr_dbw", ["17.85"]),
        ("Frequency,Power (dBW e.i.r.p.)|150,20", "t_pwr_dbw", ["17.85"]),
        ("Radiated power|20 dBW EIRP|100 W e.r.p.", "t_pwr_dbw", ["17.85", "20"]),
        ("Radiated power,Unit|20,dBW EIRP|21,dBW ERP", "t_pwr_dbw", ["17.85", "21"]),
        ("Radiated power (dBW),Power type|20,EIRP|21,ERP", "t_pwr_dbw", ["17.85", "21"]),
        ("Frequency,Power dBW,Basis|150,20,EIRP|151,21,ERP", "t_pwr_dbw", ["17.85", "21"]),
        ("pwr_dbw,pwr_eiv|20,I|21,E", "t_pwr_dbw", ["17.85", "21"]),
        ("EIRP (dBW),t_pwr_eiv|20,E", "t_pwr_dbw", ["17.85"]),
        ("ERP (dBW),EIRP (dBW)|10,12.15|,20", "t_pwr_dbw", ["10", "17.85"]),
        ("ERP (dBW),Power sign|10,-|11,+", "t_pwr_dbw", ["-10", "11"]),
        ("gain_max,gain_type|8,I|9,D", "t_gain_max", ["5.85", "9"]),
        ("Gain (dB),Name,Reference antenna|8,a,dBi|9,b,dBd", "t_gain_max", ["5.85", "9"]),
        ("Frequency,AntennaGainDbi|150,8", "t_gain_max", ["5.85"]),
        ("Frequency,Date in use MM/DD/YYYY|150,03/04/2024", "t_d_inuse", ["2024-03-04"]),
        ("Frequency,prov|150,Ontario", "t_prov", [None]),
    ],
)
def test_units_and_types(text, key, values):
    assert read(text, key) == values


def test_a_chosen_column_still_says_what_its_heading_says():
    chosen = {"Out EIRP dBm": "t_pwr_dbw", "QRG kHz": "t_freq_assgn", "X West": "t_long"}
    [values] = load("Out EIRP dBm,QRG kHz,X West|50,5412,1.25", roles=chosen).notices
    assert [values[key] for key in chosen.values()] == ["17.85", "5.412", "-0011500"]


def test_type_i_can_be_set_for_all_rows():
    assert read("Frequency,ERP (dBW)|150,20", "t_pwr_dbw", fill={"t_pwr_eiv": "I"}) == ["17.85"]


@pytest.mark.parametrize(
    "column",
    ["TX/RX|TX|RX", "Kind|T|R", "Use|Émetteur|Récepteur", "Receive only|N|Y", "E/R|E|R"],
)
def test_receivers_are_left_out_and_can_be_taken_back(column):
    heading, first, second = column.split("|")
    text = f"Frequency (MHz),{heading}|150,{first}|155,{second}"
    assert read(text, "t_freq_assgn") == ["150"]
    assert load(text).account.receivers == 1
    assert read(text, "t_freq_assgn", keeps_receivers=True) == ["150", "155"]


@pytest.mark.parametrize(
    ("text", "role", "outcomes"),
    [
        ("Latitude,Longitude,Mode|12.5,130.5,S", "t_lat:hemisphere", ["″ S", "″ N"]),
        ("Latitude,Sector,Longitude|2.5,S,1.5|2.5,N,1.5", "t_lat:hemisphere", ["″ S", "″ N"]),
        ("Frequency,Channel,Unit|5412,7,kHz", "t_freq_assgn:unit", ["5.412 MHz", "5412 MHz"]),
        ("Lat deg,Lat mnt,Longitude|12,30,1.5", "t_lat:minutes", ["12°30′", "12°00′"]),
        ("Frequency,ERP/EIRP (dBW)|150,20", "erp", ["20 dBW", "17.85 dBW"]),
        ("Frequency,Power (W)|150,10", "t_pwr_ant", ["10 dBW", "10 dBW", "7.85 dBW", "Nothing"]),
        ("Frequency,Kind|150,Base|151,Receiver", "direction", ["A notice", "A notice"]),
    ],
)
def test_a_column_in_doubt_is_asked_about_with_what_each_answer_writes(text, role, outcomes):
    [question] = [question for question in load(text).questions if question.topic == "role"]
    assert next(iter(question.options)) == role
    for part, written in zip(outcomes, question.samples[0].written.values(), strict=True):
        assert part in written
    for answer in question.options:
        assert "role" not in [
            q.topic for q in load(text, roles={question.heading: answer}).questions
        ]


def test_an_o_that_no_language_decides_is_asked_about():
    text = "Latitude,Longitude,Hem|12.5,1.25,O"
    assert [question.topic for question in load(text).questions] == ["letter-o"]
    assert read(text, "t_long", habits={"letter-o": "west"}) == ["-0011500"]


def test_a_gap_in_a_column_of_units_is_asked_about():
    assert [q.topic for q in load("Frequency,Unit|5412,kHz|5413,").questions] == ["unit"]


def test_a_gap_in_a_column_of_hemispheres_gets_a_warning():
    assert one("unsigned-coordinate", "Latitude,NS|23.5,S|23.25,").cell == "A3"


@pytest.mark.parametrize(
    ("text", "cell", "quoted"),
    [
        ("Latitude,NS|23.5,S|23.6,S|23.25,Z", "B4", "“Z” in the column “NS”"),
        ("Latitude,NS|-23.5,N", "B2", "“-23.5” contradicts N"),
        ("Frequency,Unit|150,MHz|151,MHz|152,Mc", "B4", "“Mc” in the column “Unit”"),
        ("Lat deg,Lat min,Lat sec,NS|23,30,75,S", "C2", "23 30 75"),
        ("Latitude,NS|23x5,S", "A2", "“23x5”"),
        ("Frequency,Gain (dBi)|150,1.5", "B2", "“1.5” comes to -0.65"),
    ],
)
def test_a_message_quotes_the_file_and_blames_the_right_column(text, cell, quoted):
    [finding] = [finding for finding in findings(text) if finding.is_error]
    assert finding.cell == cell
    assert quoted in finding.message


def test_a_gain_without_a_unit_is_pointed_out():
    assert "dBi" in one("assumed-unit", "Frequency (MHz),Antenna gain|150,9").message


@pytest.mark.parametrize(
    ("text", "key", "values"),
    [
        ("Longitude W,Latitude|138 47 33,27 20 36 S", "t_long", ["-1384733"]),
        ("Longitud,Longitud EW,Latitud|1.25,W,5.5", "t_long", ["-0011500"]),
        ("Latitude,Longitude,Site type|50.5,-102.5,O", "t_long", ["-1023000"]),
        ("SID_LAT_N_S,SID_LAT_DEG,SID_LAT_MIN,Freq|S,12,30,1|N,2,15,2", "t_lat", SOUTH_NORTH),
        ("Latitude(Deg),SID_LAT_DEG,SID_LAT_MIN,Freq|12.25,12,15,1", "t_lat", ["+121500"]),
        ("Frequency,EIRP (dBW),Sector|1,20,SW|2,20,E|3,20,E", "t_pwr_dbw", ["17.85"] * 3),
        ("Sold,A1,Longitude,A2,Latitude|S,E,1.5,N,2.25|N,E,2.5,N,2.25", "t_lat", ["+021500"] * 2),
        ("Frequency,MaxEIRPW|150,100", "t_pwr_dbw", ["17.85"]),
        ("Latitude,Longitude,Hemisphere|1.5,1.25,SW|1.5,0.5,N/E", "t_long", WEST_EAST),
        ("Latitude,Longitude,Sector|1.5,0.5,SW|2.5,0.5,NE", "t_long", ["+0003000"] * 2),
        ("Frequency,Radiated power (dBW),Ref|150,20,e.i.r.p.", "t_pwr_dbw", ["17.85"]),
        ("Frequency,Radiated power|MHz,dBW e.i.r.p.|150,20", "t_pwr_dbw", ["17.85"]),
        ("Frequency,Latitude,Longitude|(kHz),(South),(West)|1,1.5,1.25", "t_long", ["-0011500"]),
        ("Gain (dB),Gain ref|8,ISO|9,DIP", "t_gain_max", ["5.85", "9"]),
        ("freq_assgn,notice_typ|150,T12", "t_notice_type", ["T12"]),
        ("Fréquence,p.a.r. dBm|150,40", "t_pwr_dbw", ["10"]),
        ("Latitude,Longitude,Zone|-23.5,133.5,53", "t_geo_type", ["CIRCLE"]),
    ],
)
def test_shapes_of_published_registers(text, key, values):
    assert read(text, key) == values


def test_a_column_that_may_be_si_and_no_is_asked_about():
    text = "Longitud,Latitud,Cesible|102.5,53.5,N|127.5,10.5,S"
    assert [question.heading for question in load(text).questions] == ["Cesible"]
