"""Taking a submission's spelling from a file that the Bureau has accepted."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from notices import intake
from notices.access import takes_files
from notices.store import submissions
from notices.t14.items import TABLE_SPELLING
from notices.t14.limits import Refusal
from notices.t14.reader.spelling import ShownSpelling, spelling_shown

from .common import submission_or_404


@takes_files
@require_POST
def take_from_file(request: HttpRequest, number: int) -> HttpResponse:
    submission = submission_or_404(number)
    try:
        shown = _spelling_of_upload(request)
    except Refusal as refusal:
        message = _("The spelling is unchanged. %(reason)s") % {"reason": refusal}
        messages.warning(request, message)
        return redirect("export", number)

    submissions.choose_spelling(submission, shown.spelling)
    if shown.spelling == TABLE_SPELLING:
        message = _("That file has t_bdwidth_cde, so the format table's spelling is chosen.")
    else:
        message = _("That file has t_bdwdth_cde, so the spelling in circulation is chosen.")
    messages.success(request, message)
    if shown.has_other_hours:
        message = _(
            "That file writes its hours in the other spelling, and T14 Composer does not mix the "
            "two. Try your download in the ITU's online validation before you send it."
        )
        messages.warning(request, message)
    return redirect("export", number)


def _spelling_of_upload(request: HttpRequest) -> ShownSpelling:
    file = request.FILES.get("accepted_file")
    if not file:
        raise Refusal(_("Choose a notice file that the Bureau has accepted."))
    intake.check_size(file.size or 0)
    content = file.read()
    if not intake.is_notice_file(content):
        raise Refusal(_("This is not a notice file. Choose the text file that went to the Bureau."))
    document = intake.load(content)
    if not document.is_readable:
        raise Refusal(document.findings[0].message)
    return spelling_shown(document.text)
