"""An address for every route, pointing at things that exist."""

from django.urls import reverse

from notices.models import Change, KeptFile, Notice, Revision
from notices.urls import urlpatterns


def addresses(submission, user=None):
    notice = Notice.objects.filter(submission=submission).earliest("pk")
    numbers = {
        "submissions": submission.pk,
        "notices": notice.pk,
        "register": notice.pk,
        "files": KeptFile.objects.filter(submission=submission).latest("pk").pk,
        "changes": Change.objects.filter(submission=submission).latest("pk").pk,
        "answers": 1,
        "starting-points": 1,
        "accounts": user.pk if user else 1,
    }
    found = {}
    for route in urlpatterns:
        known = {
            "number": numbers.get(str(route.pattern).partition("/")[0]),
            "revision": Revision.objects.filter(notice=notice).earliest("pk").pk,
            "code": "en",
            "projection": "mercator",
        }
        found[route.name] = reverse(
            route.name, kwargs={name: known.get(name, 0) for name in route.pattern.converters}
        )
    return found
