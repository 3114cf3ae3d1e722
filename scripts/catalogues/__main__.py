"""Bring the catalogues in line with the code: python -m scripts.catalogues [LOCALE]

A LOCALE such as ar, ru or zh_Hans starts the catalogue of a new language.
"""

import sys

from notices.t14.i18n import catalogues

from .messages import all_messages
from .updating import update


def main() -> None:
    paths = list(catalogues.packaged_catalogues().values())
    paths += [catalogues.PACKAGED / name / "LC_MESSAGES" / "django.po" for name in sys.argv[1:]]
    messages = all_messages()
    for path in dict.fromkeys(paths):
        catalogue = update(path, messages)
        print(f"{path}: {len(catalogue) - len(catalogue.translated_entries())} to translate")


if __name__ == "__main__":
    main()
