import re
from pathlib import Path

from notices.cli.arguments import parser
from notices.t14 import limits
from notices.t14.catalogue import CATALOGUE
from scripts.write_reference import DOCS, pages

ROOT = Path(__file__).parents[1]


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


def test_every_link_between_pages_leads_somewhere():
    for page in (ROOT / "README.md", *DOCS.glob("*.md")):
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page, target)


def test_every_code_in_the_catalogue_is_in_use():
    paths = [path for path in (ROOT / "notices").rglob("*.py") if path.name != "catalogue.py"]
    source = "".join(path.read_text("utf-8") for path in paths)
    assert [code for code in CATALOGUE if f'"{code}"' not in source] == []
