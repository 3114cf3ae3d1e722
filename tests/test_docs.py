import re
from pathlib import Path

from notices.cli.arguments import parser
from notices.t14 import limits
from notices.t14.catalogue import CATALOGUE
from scripts.take_pictures import PICTURES
from scripts.write_reference import DOCS, pages

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *DOCS.rglob("*.md")]


def test_the_generated_pages_are_not_stale():
    for path, text in pages().items():
        assert path.read_text("utf-8") == text, "Run: python scripts/write_reference.py"


def test_every_command_and_option_is_described():
    text = (DOCS / "commands.md").read_text("utf-8")
    for name, command in parser()._subparsers._group_actions[0].choices.items():
        assert f"t14 {name}" in text
        for option in set(re.findall(r"--[a-z-]+", command.format_help())) - {"--help"}:
            assert option in text


def test_every_limit_is_stated():
    text = (DOCS / "importing.md").read_text("utf-8")
    for name, value in vars(limits).items():
        if name.isupper():
            assert limits.spaced(value // 10**6 if name.endswith("BYTES") else value) in text, name


def links(page):
    """The file and the section of each link or picture that stays in the project."""
    for name, section in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        yield (page.parent / name).resolve() if name else page, section


def sections(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def anchors(page):
    """In the help, a translation also answers to the English page's anchors."""
    english = [*DOCS.glob(page.name), *DOCS.glob(f"guide/{page.name}")]
    return sections(page).union(*map(sections, english))


def test_every_link_between_pages_leads_somewhere():
    for page in PAGES:
        for target, section in links(page):
            assert target.exists(), (page, target)
            assert not section or section in anchors(target), (page, target, section)


def test_the_guides_contents_lead_to_all_its_pages():
    index = DOCS / "guide" / "index.md"
    assert set(index.parent.glob("*.md")) - {target for target, _ in links(index)} == {index}


def test_every_picture_is_shown_and_is_taken_by_the_script():
    shown = {target for page in PAGES for target, _ in links(page) if target.suffix == ".png"}
    assert shown == {DOCS / "pictures" / f"{name}.png" for name in PICTURES}
    assert shown == set(DOCS.rglob("*.png"))


def test_every_code_in_the_catalogue_is_in_use():
    paths = [path for path in (ROOT / "notices").rglob("*.py") if path.name != "catalogue.py"]
    source = "".join(path.read_text("utf-8") for path in paths)
    assert [code for code in CATALOGUE if f'"{code}"' not in source] == []
