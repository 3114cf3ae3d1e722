"""The commands and their options."""

import argparse
from pathlib import Path
from typing import Any

from notices.t14.i18n import gettext as _
from notices.t14.items import SPELLINGS

from .list_options import add_list_options, add_merging_options

ROLES = ("reader", "editor", "administrator")


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *args: Any, **kwargs: Any) -> None:
        from importlib.metadata import version

        print(f"T14 Composer {version('t14-composer')}")
        parser.exit()


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="t14", description=_("Prepare ITU-R T14 notices. Without a command, it serves.")
    )
    top.add_argument("--version", action=_Version, nargs=0, help=_("show the release"))
    commands = top.add_subparsers(required=True, metavar="COMMAND")

    def command(name: str, run: str, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.set_defaults(run=run)
        return added

    serve = command("serve", "serve.serve", _("open T14 Composer in the browser"))
    serve.add_argument("--host", default="127.0.0.1", help=_("the address to listen on"))
    serve.add_argument("--port", type=_port, default=8014, help=_("default: 8014"))
    serve.add_argument("--no-browser", action="store_true", help=_("do not open a browser"))

    check = command("check", "files.check", _("list the faults of notice files or spreadsheets"))
    check.add_argument("files", nargs="+", metavar="FILE")
    check.add_argument("--json", action="store_true", help=_("print one line of JSON a file"))
    _add_reading_options(check)

    convert = command("convert", "files.convert", _("write a clean notice file from any file"))
    convert.add_argument("file", metavar="FILE")
    _add_output(convert)
    convert.add_argument("--spelling", choices=SPELLINGS, help=_("default: the file's own"))
    _add_reading_options(convert)

    store = command("import", "stored.import_file", _("store a file's notices as drafts"))
    store.add_argument("file", metavar="FILE")
    place = store.add_mutually_exclusive_group()
    place.add_argument("--name", default="", help=_("the name of the new submission"))
    place.add_argument("--into", type=int, metavar="NUMBER", help=_("add to this submission"))
    store.add_argument(
        "--again", action="store_true", help=_("also add notices that it has already")
    )
    store.add_argument(
        "--compare", action="store_true", help=_("store only what differs from the register")
    )
    store.add_argument(
        "--suppress-missing",
        action="store_true",
        help=_("with --compare: also suppress or withdraw what the list no longer has"),
    )
    _add_reading_options(store)

    export = command("export", "stored.export", _("write the file of a stored submission"))
    export.add_argument("number", type=int, metavar="NUMBER")
    _add_output(export)
    export.add_argument(
        "--format",
        choices=("notices", "csv", "xlsx"),
        help=_("default: a notice file, unless OUT ends in .csv or .xlsx"),
    )

    register = command("register", "stored.register", _("write the register as a spreadsheet"))
    _add_output(register)
    register.add_argument(
        "--format", choices=("csv", "xlsx"), help=_("default: csv, unless OUT ends in .xlsx")
    )
    register.add_argument("--adm", default="", metavar="SYMBOL", help=_("only this administration"))
    register.add_argument(
        "--all", action="store_true", help=_("also the suppressed, withdrawn and returned")
    )

    backup = command("backup", "upkeep.backup", _("save everything to one file"))
    backup.add_argument("output", type=Path, metavar="OUT")
    restore = command("restore", "upkeep.restore", _("bring back everything from a backup"))
    restore.add_argument("file", type=Path, metavar="FILE")
    restore.add_argument(
        "--overwrite", action="store_true", help=_("replace the data that is here")
    )
    command("migrate", "upkeep.migrate", _("prepare the database for this release"))

    user = command("adduser", "upkeep.add_user", _("make an account"))
    user.add_argument("name", metavar="NAME")
    user.add_argument(
        "--role", choices=ROLES, help=_("default: administrator if there is none, else editor")
    )
    password = command(
        "password", "upkeep.set_password", _("set a new password and lift a lock-out")
    )
    password.add_argument("name", metavar="NAME")
    return top


def _add_output(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "-o", "--output", type=Path, metavar="OUT", help=_("default: standard output")
    )


def _add_reading_options(command: argparse.ArgumentParser) -> None:
    add = command.add_argument
    add("--adm", default="", metavar="SYMBOL", help=_("the notifying administration"))
    add("--encoding", default="", metavar="NAME", help=_("such as utf-8 or cp1250"))
    add(
        "--set-aside",
        action="append",
        default=[],
        metavar="[CODE=]REASON",
        help=_("set errors about bands and dates aside, for this reason"),
    )
    add_list_options(command)
    add_merging_options(command)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(_("give a number from 0 to 65535"))
    return int(text)
