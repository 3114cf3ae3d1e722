"""A page of the help cannot change its facts in one language alone."""

import re
from collections import Counter
from pathlib import PurePosixPath

import pytest
from markdown_it import MarkdownIt

from notices.help import library
from notices.t14.i18n import catalogues

MARKDOWN = MarkdownIt("commonmark").enable("table")


def outline(path):
    """All that a translation leaves as it is."""
    found = Counter()
    for block in MARKDOWN.parse(path.read_text("utf-8")):
        if block.type in ("heading_open", "tr_open", "list_item_open", "paragraph_open"):
            found[block.tag] += 1
        if block.type in ("code_block", "fence"):
            found["block"] += 1
            found.update(re.findall(r"--[a-z-]+|t_[a-z_]+", block.content))
        for token in block.children or []:
            if token.type == "code_inline":
                found[token.content] += 1
            elif token.type in ("link_open", "image"):
                found[PurePosixPath(token.attrs.get("href") or token.attrs["src"]).name] += 1
    return found


@pytest.mark.parametrize("code", catalogues.packaged_catalogues())
def test_each_page_has_the_parts_links_and_code_of_the_english_one(code):
    differences = {}
    for name, english in library.english_pages().items():
        translated = library.translation(name, code)
        assert translated, f"docs/{code}/{name}.md is missing"
        theirs, ours = outline(translated), outline(english)
        if theirs != ours:
            differences[name] = {"lacks": ours - theirs, "adds": theirs - ours}
    assert differences == {}
