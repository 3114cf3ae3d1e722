"""Follows every link and picture of the help, as a reader could."""

from html.parser import HTMLParser
from urllib.parse import unquote, urldefrag, urljoin


class Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.ids, self.links, self.pictures = [], [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        if "id" in attributes:
            self.ids.append(attributes["id"])
        if tag in ("a", "link") and "hreflang" not in attributes:  # not the switch
            self.links.append(attributes["href"])
        if tag == "img":
            self.pictures.append(attributes["src"])


def follow_all(fetch):
    """`fetch` gives the bytes at an address, or fails. Returns them by address."""
    bodies, waiting = {}, ["/help/"]
    while waiting:
        address, anchor = urldefrag(waiting.pop())
        if address not in bodies:
            bodies[address] = fetch(address)
            if address.startswith("/help/") and address.endswith("/"):
                page = Parsed(bodies[address].decode())
                assert len(page.ids) == len(set(page.ids)), address
                links = [link for link in page.links if not link.startswith("https://")]
                waiting += [urljoin(address, target) for target in links + page.pictures]
        if anchor:
            assert f'id="{unquote(anchor)}"'.encode() in bodies[address], (address, anchor)
    return bodies
