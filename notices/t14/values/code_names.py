"""The usual names of codes, beside the descriptions in the tables and their translations.

Most are the terms of RR Article 1, in English, French and Spanish.
"""


def _each_name(names: dict[str, str]) -> dict[str, tuple[str, ...]]:
    return {code: tuple(text.split("; ")) for code, text in names.items()}


# fmt: off
ACTIONS = _each_name({
    "ADD": "Addition; Adjonction; Ajout; Adición",
    "MODIFY": "Modification; Modificación",
    "SUPPRESS": "Suppression; Supresión",
    "WITHDRAW": "Withdrawal; Retrait; Retirada",
})
_STATION_CLASSES = _each_name({
    "AL": "Aeronautical radionavigation land station; "
          "Station terrestre de radionavigation aéronautique; "
          "Estación terrestre de radionavegación aeronáutica",
    "FA": "Aeronautical station; Station aéronautique; Estación aeronáutica",
    "FB": "Base station; Base; Station de base; Estación de base; Estación base",
    "FC": "Coast; Coastal station; Station côtière; Côtière; Estación costera; Costera",
    "FD": "Aeronautical station (R); Station aéronautique (R); Estación aeronáutica (R)",
    "FG": "Aeronautical station (OR); Station aéronautique (OR); Estación aeronáutica (OR)",
    "FL": "Land station; Station terrestre; Estación terrestre",
    "FP": "Port station; Station portuaire; Estación portuaria",
    "FX": "Fixed; Station fixe; Fixe; Estación fija; Fija; Fijo",
    "LR": "Radiolocation land station; Station terrestre de radiolocalisation; "
          "Estación terrestre de radiolocalización",
    "NL": "Maritime radionavigation land station; Station terrestre de radionavigation maritime; "
          "Estación terrestre de radionavegación marítima",
    "OE": "Oceanographic data interrogation station; Oceanographic data interrogating station; "
          "Station qui interroge des stations océanographiques; "
          "Estación que interroga a estaciones de datos oceanográficos",
    "RN": "Radionavigation land station; Station terrestre de radionavigation; "
          "Estación terrestre de radionavegación",
    "SM": "Meteorological aids base station; Meteorological aids land station; "
          "Station de base des auxiliaires de la météorologie; "
          "Estación de base de ayudas a la meteorología",
    "SS": "Standard frequency and time signal station; "
          "Station de fréquences étalon et de signaux horaires; "
          "Estación de frecuencias patrón y de señales horarias",
})
_NATURES = _each_name({
    "CO": "Official correspondence; Correspondance officielle; Correspondencia oficial",
    "CP": "Correspondance publique; Correspondencia pública",
    "CR": "Correspondance publique restreinte; Correspondencia pública restringida",
    "CV": "Private correspondence; Correspondence of a private agency; Correspondance privée; "
          "Correspondance d'une entreprise privée; Correspondencia privada; "
          "Correspondencia de una empresa privada",
    "IM": "IMT; IMT station; Station IMT; Estación IMT",
    "OT": "Operational traffic; Trafic d'exploitation; Tráfico de explotación",
    "RC": "Non-directional radio beacon",
    "RD": "Directional radio beacon",
    "RT": "Rotating radio beacon; Revolving radio beacon",
    "ST": "Tropospheric scatter; Diffusion troposphérique; Dispersión troposférica",
})
_POWER_TYPES = _each_name({
    "X": "PEP; Peak envelope; Puissance en crête; Crête; Potencia en la cresta de la envolvente; "
         "Potencia de cresta; Cresta",
    "Y": "Mean; Average; Average power; Puissance moyenne; Moyenne; Potencia media; Media",
    "Z": "Carrier; Puissance de la porteuse; Porteuse; Potencia de la portadora; Portadora",
})
# Names that could mean two countries, such as Congo and Corée, are absent.
_COUNTRIES = _each_name({
    "ARS": "Arabia Saudí; Arabia Saudita",
    "BIH": "Bosnie; Bosnia",
    "BLR": "Biélorussie; Bielorrusia",
    "BRM": "Burma; Birmanie; Birmania",
    "BRU": "Brunei",
    "BFA": "Burkina",
    "CAF": "RCA; Centrafrique",
    "COD": "DRC; DR Congo; RDC; RD Congo; RD del Congo; Congo-Kinshasa",
    "COG": "Congo-Brazzaville",
    "CPV": "Cape Verde; Cap-Vert",
    "CTI": "Ivory Coast; Costa de Marfil",
    "CVA": "Vatican; Vaticano",
    "CZE": "Czechia; Tchéquie; Chequia",
    "DOM": "Rép. dominicaine; Rep. Dominicana",
    "G": "Great Britain; Grande-Bretagne; Gran Bretaña",
    "GUI": "Guinée-Conakry; Guinea-Conakry",
    "HOL": "Holland; Hollande; Holanda",
    "IRQ": "Irak",
    "KOR": "South Korea; Corée du Sud; Corea del Sur",
    "KRE": "North Korea; Corée du Nord; Corea del Norte",
    "LAO": "Laos",
    "MDA": "Moldavie; Moldavia",
    "MEX": "Méjico",
    "NZL": "Nueva Zelanda; Nueva Zelandia",
    "RRW": "Ruanda",
    "RUS": "Russia; Russie; Rusia",
    "SUR": "Surinam",
    "SWZ": "Swaziland; Suazilandia",
    "SYR": "Syria; Syrie; Siria",
    "TLS": "East Timor; Timor oriental",
    "TUR": "Turkey; Turquie; Turquía",
    "UAE": "EAU",
    "USA": "United States of America; États-Unis; États-Unis d'Amérique; Estados Unidos; "
           "Estados Unidos de América; EE. UU.; EUA",
})
# fmt: on

USUAL_NAMES = {
    "station_classes": _STATION_CLASSES,
    "natures_of_service": _NATURES,
    "power_types": _POWER_TYPES,
    "administrations": _COUNTRIES,
    "areas": _COUNTRIES,
}
