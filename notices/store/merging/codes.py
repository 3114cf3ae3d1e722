"""The codes that numbering must pass over."""

from notices.models import Assignment, Listing


def taken_codes(administration: str) -> set[str]:
    """Every code that this administration's drafts, sent notices and register bear or aim at."""
    listings = Listing.objects.filter(submission__t_adm=administration)
    assignments = Assignment.objects.filter(administration=administration)
    codes = set(assignments.values_list("code", flat=True))
    for own_and_target in listings.values_list("code", "target_code").iterator():
        codes.update(own_and_target)
    return codes - {""}
