from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect

TYPED_STATION = {
    "t_adm_ref_id": "VHF-001",
    "t_freq_assgn": "166,25",
    "t_bdwidth_cde": "16 kHz",
    "t_emi_cls": "f3e",
    "t_stn_cls": "FB",
    "t_nat_srv": "CV",
    "t_d_inuse": "1 June 2025",
    "t_addr_code": "A",
    "t_lat": "23°42'S",
    "t_long": "133.8667",
    "t_radius": "50",
    "t_pwr_xyz": "Y",
    "t_pwr_ant": "10 W",
    "t_pwr_dbw": "43 dBm",
    "t_gain_max": "3",
}


class User:
    def __init__(self, context):
        context.set_default_timeout(30_000)
        self.page = context.new_page()
        self.faults = []
        self.page.on("pageerror", lambda error: self.faults.append(str(error)))
        self.page.on("console", self._note)
        self.page.on("request", self._note_request)

    def _note(self, message):
        if "Content Security Policy" in message.text or "oobError" in message.text:
            self.faults.append(message.text)

    def _note_request(self, request):
        if not request.url.startswith(("http://127.0.0.1:", "data:", "blob:")):
            self.faults.append(request.url)

    def field(self, key):
        return self.once_loaded(self.page.locator(f"[name={key}]").first)

    def notes(self, key):
        return self.page.locator(f"#notes-{key}")

    def once_loaded(self, control):
        """A control is drawn before the scripts have run, and acts differently until then."""
        control.wait_for(state="attached")
        self.page.wait_for_load_state()
        return control

    @contextmanager
    def before_the_scripts(self, address):
        """Opens a page, and holds back htmx, and so every script after it, during the block."""
        held = []
        self.page.route("**/htmx*.js", lambda route: held.append(route), times=1)
        with self.page.expect_request("**/htmx*.js"):
            self.page.goto(address, wait_until="commit")
        yield
        held[0].continue_()

    def unfold(self, key):
        self.field(key)
        shut = self.page.locator(f"details.section:not([open]):has([name={key}]) > summary")
        if shut.count():
            shut.click()

    def enter(self, **values):
        for key, text in values.items():
            self.unfold(key)
            if self.field(key).get_attribute("type") == "radio":
                self.page.check(f"[name={key}][value={text}]")
            elif self.page.locator(f"select[name={key}]").count():
                self.field(key).select_option(text)
            else:
                self.field(key).fill(text)

    def press(self, name, exact=True):
        main = self.page.get_by_role("main")
        button, link = (
            main.get_by_role(role, name=name, exact=exact) for role in ("button", "link")
        )
        self.once_loaded(button.or_(link).first).click()

    def choose(self, name):
        self.page.get_by_role("main").locator(".menu summary").click()
        self.press(name)

    def sees(self, text):
        expect(self.page.get_by_role("main")).to_contain_text(text, use_inner_text=True)

    def waits_until_saved(self):
        expect(self.page.locator("#save-status")).to_have_text("Saved")

    def start_notice(self, administration="AUS"):
        self.page.goto("/submissions/new/")
        self.enter(t_adm=administration, name="Spring")
        self.press("Create")
        self.press("Add a notice")
        self.once_loaded(self.page.locator("#editor"))

    def download(self, button="Download the file"):
        with self.page.expect_download() as started:
            self.press(button)
        return Path(started.value.path()).read_bytes()

    def upload(self, content, name="list.csv"):
        self.page.set_input_files(
            "#file", {"name": name, "mimeType": "text/plain", "buffer": content}
        )
        with self.page.expect_navigation():
            self.page.locator("main .btn-primary").click()
