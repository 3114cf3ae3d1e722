"""What forms read and pages show does not depend on Django's habits for a language."""

import pytest
from django.template.loader import render_to_string

from notices.forms.bulk import SentForm
from notices.forms.offers import with_offers
from notices.forms.typed import hertz_range
from notices.t14 import i18n
from tests.samples import changed, findings

LANGUAGES = ["en", "fr", "es"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_date_of_sending_is_never_guessed(language):
    with i18n.speaking(language):
        assert not SentForm({"sent_on": "03/04/2024"}).is_valid()
        assert SentForm({"sent_on": "2024-04-03"}).is_valid()


@pytest.mark.parametrize("word", ["to", "à", "a"])
def test_a_range_in_words(word):
    assert hertz_range(f"160 {word} 170 MHz") == (160_000_000, 170_000_000)


@pytest.mark.parametrize(
    ("size", "shown"), [(1, "1 byte"), (1536, "1536 bytes"), (15_364_400, "15 364 kB")]
)
def test_a_size_has_no_decimal_mark(size, shown):
    assert render_to_string("parts/size.html", {"size": size}).split() == shown.split()


def test_designators_are_offered_for_a_word_of_any_language():
    def offered(word):
        values = changed(t_emi_cls=word)
        [fault] = [finding for finding in findings(values) if finding.field == "t_emi_cls"]
        return [suggestion.values for suggestion in with_offers(fault, values).suggestions]

    assert offered("BLU") == offered("SSB") != []
