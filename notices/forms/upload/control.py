"""One labelled drop-down or text box of the preview."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass
class Control:
    name: str
    label: str
    value: str
    options: Mapping[str, str] = field(default_factory=dict)
    """Each value with its label. Without any, the control is a text box."""
    hint: str = ""
    id: str = ""
    """The same in every drawing of the page, so that the control keeps the focus."""

    def __post_init__(self) -> None:
        self.id = self.id or id_for(self.name)
        if self.options and self.value not in self.options:
            self.options = {**self.options, self.value: self.value}


def id_for(name: str, place: str = "choice") -> str:
    return f"{place}-{hashlib.blake2b(name.encode(errors='replace'), digest_size=6).hexdigest()}"
