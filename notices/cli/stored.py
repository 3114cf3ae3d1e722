"""t14 import, t14 export and t14 register."""

import sys
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from notices.folders import CannotRun
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _

from . import comparing, merging, reading
from .advice import print_account, print_advice
from .database import database
from .terminal import (
    FINE,
    HAS_ERRORS,
    check_name_of_notice_file,
    print_conversions,
    print_findings,
    say,
    working,
    write_output,
)

if TYPE_CHECKING:
    from notices.models import Submission

_USER = "t14"


def import_file(options: Namespace) -> int:
    comparing.check_options(options)
    plan = merging.plan_in(options)
    content = reading.read_bytes(options.file)
    with database():
        from notices.store import importing
        from notices.store.merging.importing_again import recall_codes

        into = None if options.into is None else _submission(options.into)
        with working():
            document = reading.read(options.file, content, options, into.head if into else None)
            compared = None
            if options.compare:
                compared = comparing.compare(document, plan.rule, options)
            else:
                merging.merge(document, plan, options)
            if into and plan.prefix and not options.again:
                recall_codes(document, into, reading.reasons(options))
            merging.number(document, plan, importing.taken_codes)
            report = reading.judge(document, options)
            if compared:
                compared.excuse_no_notices(report)
            arrival = importing.prepare(
                document, report, into, reading.reasons(options), again=options.again
            )
            name = excerpt(Path(options.file).name, 200)
            change = None
            if arrival.notices and not importing.is_blocked(report):
                change = importing.store(
                    arrival, report.head, excerpt(options.name, 200), name, content, _USER
                )
    print_findings(report.findings, sys.stderr, are_repaired=True)
    print_account(document, sys.stderr)
    print_advice(document, report, sys.stderr)
    if compared:
        comparing.print_comparison(compared)
        if compared.needs_no_draft and report.can_be_written:
            say(compared.why_no_draft())
            return FINE
    if arrival.already_here and not options.again:
        say(
            _("Notices left out as already there: %(count)s. Add --again to store them twice.")
            % {"count": len(arrival.already_here)}
        )
    if not change:
        say(_("Nothing was stored."))
        if not into or not arrival.already_here:
            return HAS_ERRORS
    else:
        print_conversions(document, sys.stderr)
        say(
            _("Notices stored: %(count)s. The submission's number is:")
            % {"count": change.notice_count}
        )
    print(change.submission_id if change else options.into)
    return FINE


def export(options: Namespace) -> int:
    ending = options.output.suffix.lower()[1:] if options.output else ""
    kind = options.format or (ending if ending in ("csv", "xlsx") else "notices")
    if kind == "notices":
        check_name_of_notice_file(options.output)
    with database(), working():
        from notices.store import exporting

        submission = _submission(options.number)
        if kind == "notices":
            report, _file, content = exporting.download(submission, _USER)
        else:
            report, content = None, exporting.spreadsheet(submission, kind)
    if report:
        print_findings(report.findings, sys.stderr)
    if not content:
        say(_("Nothing was written. Mend the errors above, then export again."))
        return HAS_ERRORS
    write_output(content, options.output)
    return FINE


def register(options: Namespace) -> int:
    ending = options.output.suffix.lower()[1:] if options.output else ""
    if not options.format and ending in ("xls", "ods"):
        raise CannotRun(_("The register is written as CSV or xlsx. End the name in .csv or .xlsx."))
    kind = options.format or ("xlsx" if ending == "xlsx" else "csv")
    with database(), working():
        from notices.store.register import exporting, listing

        administration, known = options.adm.strip().upper(), listing.administrations()
        if administration and administration not in known:
            raise CannotRun(
                _("Nothing was sent for %(symbol)s. Leave out --adm, or use one of: %(known)s")
                % {"symbol": excerpt(administration), "known": ", ".join(known) or "-"}
            )
        state = listing.ANY if options.all else "standing"
        found = listing.find(listing.Filter(state, administration))
        content, count = exporting.spreadsheet(found, kind), found.count()
    write_output(content, options.output)
    say(_("Assignments written: %(count)s.") % {"count": count})
    return FINE


def _submission(number: int) -> "Submission":
    from notices.store import submissions

    if found := submissions.visible().filter(pk=number).first():
        return found
    raise CannotRun(
        _("There is no submission %(number)s. The home page shows each one's number.")
        % {"number": number}
    )
