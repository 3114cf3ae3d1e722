from tests.sheets.books import EXPECTED, as_csv, rows


def test_a_list_is_imported_mended_and_downloaded(user, tmp_path):
    stations = tmp_path / "list.csv"
    columns = {"Administration": ["AUS", "AUS"], "Radius (km)": ["50", "wide"]}
    stations.write_bytes(as_csv(rows(columns)))
    user.open("/import/")
    user.type("#file", str(stations))
    user.find("main .btn-primary").click()
    user.sees("1 error")
    user.press("Import 2 notices")
    user.press("Check and download")
    user.press("Notice 2")
    user.find("[name=t_radius]").clear()
    user.type("[name=t_radius]", "2500 m")
    user.sees("t_radius=2.5")
    user.sees("Saved", within="#save-status")
    user.press("Done")
    user.press("Check and download")
    assert user.download() == EXPECTED
