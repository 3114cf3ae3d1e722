"""Where each table comes from, and what a check cannot know. Shown in the app and in the docs."""

from typing import NamedTuple

from .i18n import gettext_noop as _


class Source(NamedTuple):
    table: str
    subject: str
    edition: str
    doubts: str


# fmt: off
SOURCES = (
    Source("allocations", _("Table of Frequency Allocations (RR 11.31)"),
           _("Article 5 of RR 2024, as the 2020 table with the changes of WRC-23. Adapted from the "
             "ACMA's Australian Radiofrequency Spectrum Plan, as extracted in "
             "ciphernaut/acma-local (CC BY 4.0)."),
           _("A change by WRC-23 that brought no new footnote may be missing. The numbers of the "
             "footnotes are less sure than the services. 88 of the 4570 rows rest on one source; "
             "those for a T14's services are above 15 GHz.")),
    Source("footnote_allocations", _("Allocations by footnote"),
           _("195 footnotes to Article 5: 157 from RR 2024, and 38 from RR 2020 as adapted from "
             "the same plan (CC BY 4.0)."),
           _("Conditions on power, purpose and dates are not carried, nor footnotes that permit a "
             "use without allocating. 52 footnotes rest on one source. A footnote for a country "
             "is not applied to its separately listed areas, such as Alaska.")),
    Source("bands", _("Plans (RR 11.18)"),
           _("Appendix 25 as the coast duplex telephony sub-bands of Appendix 17 (RR 2024); "
             "Appendices 26 and 27 as the exclusive aeronautical HF allocations (RR 2012); the "
             "two GE85 Agreements."),
           _("The appendices themselves were not seen. The GE85 plans fill a little less than the "
             "bands listed.")),
    Source("bands", _("GE06 bands"),
           _("Rules of Procedure, 2021 edition, revision 2."),
           _("Morocco's 170–174 MHz may have lapsed with WRC-23. That G14 is the notice for "
             "typical stations of primary services is known at second hand.")),
    Source("bands", _("IMT bands"),
           _("Footnotes to Article 5, RR 2024; 5.317A as of WRC-15."),
           _("The footnotes' lists of countries are not carried.")),
    Source("bands", _("Bands shared with space (RR 11.21A)"),
           _("Table 21-2 of RR 2012, with Regions from the 2024 footnotes."),
           _("Changes since 2012 are missing. 24.75–25.25 GHz in Region 1 rests on a Rule of "
             "Procedure alone.")),
    Source("bands", _("Agreement under RR 9.21 (RR 11.21B)"),
           _("Footnotes to Article 5, RR 2024; six of them from the 2012 or WRC-15 text."),
           _("The copy used lacks over a hundred footnotes, so a recent case may be missing. The "
             "classes of station are our reading of each service.")),
    Source("bands", _("Frequencies for common use (RR 11.13, 11.14)"),
           _("Rules of Procedure, 2021 edition, revision 2."),
           _("Older than WRC-23, and without NAVTEX. The upper edges of the eight simplex ranges "
             "are inferred.")),
    Source("platform_bands", _("High-altitude platforms (RR 11.26)"), _("RR 2024."),
           _("No item marks a platform, so five years is only an outer limit.")),
    Source("ge06_areas", _("Areas in GE06"), _("The list in the ITU's SMS4DC program."),
           _("South Sudan, Abyei and the former Sudan follow from the area's definition only.")),
    Source("non_parties", _("Administrations outside GE85"),
           _("Rules of Procedure, 2021 edition, revision 2."),
           _("Whether the Bureau refuses their T14 in these bands is unknown.")),
    Source("administrations", _("Administrations"), _("The ITU's list of 24 October 2026."),
           _("Taken to be the members of the United Nations and the Vatican.")),
    Source("areas", _("Geographic areas"), _("The ITU's list of 24 October 2026."),
           _("Regions are derived from RR 5.2 to 5.9. The parent state may not be the one that "
             "notifies. Standard areas are not listed.")),
    Source("aliases", _("Retired symbols and ISO codes"), _("Various public lists."),
           _("Used only to suggest the right symbol.")),
    Source("station_classes", _("Classes of station"), _("OpenSSRF 3.1."),
           _("The Preface to the BR IFIC prevails.")),
    Source("emission_symbols", _("Symbols of emission"), _("RR Appendix 1, through OpenSSRF 3.1."),
           _("The Preface to the BR IFIC prevails.")),
    Source("natures_of_service", _("Natures of service"), _("Various public lists."),
           _("The meanings of PX, RC, RD, RT and ST are unconfirmed.")),
    Source("power_types", _("Types of power"), _("National licence texts that quote RR Article 1."),
           _("Which emissions usually take which type is unconfirmed, and never enforced.")),
    Source("designators", _("Common designators"),
           _("47 CFR 80 and 87, Recommendation ITU-R SM.1138, and public lists."),
           _("Suggestions only: offices designate the same system differently.")),
)
LIMITS = (
    _("Of the Bureau's examination under RR 11.31, only the allocation and RR 24.2, 43.4 and "
      "52.177 are checked. The conditions in footnotes, limits on power, channel arrangements, "
      "coordination and the likelihood of interference are not."),
    _("RR 11.20, stations within the coordination area of an earth station, cannot be decided "
      "from a notice. The Bureau may accept a T14 and return it later."),
    _("RR 11.21 holds in the bands of Tables 8a to 8d of Appendix 7, which are not carried. "
      "A high power therefore gives only a warning."),
    _("A notice does not show whether a station is in coordination with a satellite network, so a "
      "date between three months and three years ahead gives only a warning."),
    _("Places come from Natural Earth outlines at 1:10 million. Within 10 km of a line that "
      "changes the answer, the place counts as uncertain. The boundaries imply no position on "
      "the status of any territory."),
    _("The tables come from copies made by third parties, not from the ITU's own publications. "
      "The ITU has not validated or endorsed this program."),
)
# fmt: on
