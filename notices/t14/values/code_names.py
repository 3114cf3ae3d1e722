"""The usual names of codes, where they differ from the descriptions in the tables.

Most are the terms of RR Article 1, in English, French and Spanish.
"""

USUAL_NAMES = {
    "station_classes": {
        "AL": ("Aeronautical radionavigation land station",),
        "FA": ("Aeronautical station", "Station aéronautique", "Estación aeronáutica"),
        "FB": ("Base station", "Base", "Station de base", "Estación de base", "Estación base"),
        "FC": ("Coast", "Coastal station", "Station côtière", "Estación costera"),
        "FD": ("Aeronautical station (R)",),
        "FG": ("Aeronautical station (OR)",),
        "FL": ("Land station", "Station terrestre", "Estación terrestre"),
        "FP": ("Port station", "Station portuaire", "Estación portuaria"),
        "FX": ("Fixed", "Station fixe", "Estación fija"),
        "LR": ("Radiolocation land station",),
        "NL": ("Maritime radionavigation land station",),
        "OE": ("Oceanographic data interrogation station",),
        "RN": ("Radionavigation land station",),
        "SM": ("Meteorological aids base station", "Meteorological aids land station"),
        "SS": ("Standard frequency and time signal station",),
    },
    "natures_of_service": {
        "CO": ("Official correspondence", "Correspondance officielle", "Correspondencia oficial"),
        "CP": ("Correspondance publique", "Correspondencia pública"),
        "CV": ("Private correspondence", "Correspondence of a private agency"),
        "IM": ("IMT", "IMT station"),
        "OT": ("Operational traffic",),
        "RC": ("Non-directional radio beacon",),
        "RD": ("Directional radio beacon",),
        "RT": ("Rotating radio beacon", "Revolving radio beacon"),
        "ST": ("Tropospheric scatter",),
    },
    "power_types": {
        "X": ("PEP", "Peak envelope"),
        "Y": ("Mean", "Average", "Average power"),
        "Z": ("Carrier",),
    },
}
