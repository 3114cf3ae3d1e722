"""The words that headings are made of."""

from notices.t14.items import ALL_ITEMS

# fmt: off
# Beside each item's key and label. Words that could mean two items, such as "power", are absent.
NAMES = {
    "t_adm": "administration, adm, notifying adm, administracion, administration notificatrice, "
             "administracion notificante",
    "t_d_sent": "date sent, sending date, date d'envoi, fecha de envio",
    "t_email_addr": "email, email address, courriel, correo electronico",
    "t_notice_type": "type de fiche de notification, tipo de notificacion",
    "t_d_adm_ntc": "notice date, date de la fiche de notification, fecha de la notificacion",
    "t_prov": "disposition, disposicion",
    "t_action": "intent, accion",
    "t_adm_ref_id": "reference, ref, ref id, reference id, ref no, admin ref, adm ref id, id code, "
                    "unique id, unique identification code, referencia, assignment id, "
                    "code d'identification unique, identifiant unique, "
                    "codigo de identificacion unico, identificador unico",
    "t_freq_assgn": "frequency, freq, assigned freq, tx frequency, tx freq, transmit frequency, "
                    "centre frequency, center frequency, frequence, frequence assignee, "
                    "frequences, frequence d'emission, frequence emission, frequence centrale, "
                    "frecuencia, frecuencia asignada, frecuencias, frec, frecuencia de emision, "
                    "frecuencia central, frequencia",
    "t_freq_carr": "carrier, carrier freq, reference frequency, porteuse, frequence porteuse, "
                   "frequence de reference, portadora, frecuencia portadora, "
                   "frecuencia de referencia",
    "t_d_inuse": "date in use, in use, in use since, in use date, date of use, in use from, "
                 "bringing into use, date brought into use, date de mise en service, "
                 "mise en service, fecha de puesta en servicio, puesta en servicio, "
                 "fecha de entrada en servicio, fecha de puesta en marcha",
    "t_stn_cls": "station class, class, stn class, classe de station, clase de estacion",
    "t_nat_srv": "nature, service nature, natures of service, nature du service, "
                 "naturaleza del servicio",
    "t_emi_cls": "emission, emission class, classe d'emission, clase de emision, emision",
    "t_bdwidth_cde": "bandwidth, bw, bandwidth code, largeur de bande, "
                     "largeur de bande necessaire, ancho de banda, ancho de banda necesario, "
                     "anchura de banda, anchura de banda necesaria",
    "t_op_hh_fr": "start, hours from, time from, start hour, from time, heure de debut, "
                  "hora de inicio",
    "t_op_hh_to": "stop, end time, hours to, time to, stop hour, end hour, to time, heure de fin, "
                  "hora de fin, hora de termino, hora de finalizacion",
    "t_op_agcy": "agency, operating agencies, agency code, compagnie exploitante, exploitation, "
                 "empresa de explotacion",
    "t_addr_code": "addr code, address of the responsible administration, code d'adresse, "
                   "adresse de l'administration responsable, codigo de direccion, "
                   "direccion de la administracion responsable",
    "t_geo_type": "area type, geo type, type of geographic area, type de zone geographique, "
                  "tipo de zona geografica",
    "t_long": "long, lon, lng, longitud",
    "t_lat": "lat, latitud",
    "t_radius": "nominal radius, rayon, rayon nominal, rayon d'action, rayon de service, radio, "
                "radio nominal, radio de accion, radio de servicio, raio",
    "t_zone_id": "zone id, geographic area, geographic area or standard area, zone geographique, "
                 "zone geographique ou zone definie normalisee, zona, zona geografica, "
                 "zona geografica o zona definida normalizada",
    "t_trg_adm_ref_id": "target, target code, target id",
    "t_remarks": "remark, remarques, remarque, observations, observaciones, observacion",
    "t_pwr_xyz": "power type, type de puissance, tipo de potencia",
    "t_pwr_ant": "power to antenna, antenna power, antenna input power, puissance a l'antenne, "
                 "puissance fournie a l'antenne, puissance antenne, potencia en antena, "
                 "potencia a la antena, potencia suministrada a la antena",
    "t_pwr_dbw": "erp, effective radiated power, radiated power erp, puissance rayonnee, "
                 "puissance apparente rayonnee, potencia radiada, potencia radiada aparente, "
                 "potencia radiada efectiva, potencia efectiva radiada",
    "t_gain_max": "gain, antenna gain, max gain, maximum gain, max antenna gain, gain d'antenne, "
                  "gain maximal de l'antenne, ganancia, ganancia de antena, "
                  "ganancia maxima de la antena",
    "coord_adm": "coordination, coord, coordinated, coordonne avec, coordinacion, coordinado con",
    "designator": "designator, emission designator, designation of emission, emission designation, "
                  "designation de l'emission, designation d'emission, denominacion de la emision, "
                  "denominacion de emision, designador de emision",
    "position": "coordinates, position, lat long, lat lon, latitude longitude, coordonnees, "
                "coordonnees geographiques, coordenadas, coordenadas geograficas",
    "hours": "hours, hours of operation, operating hours, regular hours of operation, horaire, "
             "horaires, horaire de fonctionnement, horaire normal de fonctionnement, "
             "heures de fonctionnement, horario, horario de funcionamiento, "
             "horario normal de funcionamiento",
    "unit": "unit, units, unite, unidad, frequency unit, power unit, bandwidth unit",
}
# fmt: on
OFTEN_SOMETHING_ELSE = ("disposition", "disposicion", "exploitation", "emision")
"""Names of items that lists also use in other senses, so the cells must bear them out."""

PARTS = {
    "degrees": "d dg deg degs degree degrees degre degres g grado grados dd ddd",
    "minutes": "m mn min mins minute minutes minuto minutos mm",
    "seconds": "s sc sec secs second seconds seconde secondes seg segundo segundos ss",
    "hemisphere": "h dir direction hem hemi hemisphere hemisferio ns ew we sign ref",
}


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _each_word(meanings: dict[str, str]) -> dict[str, str]:
    return {word: meaning for meaning, words in meanings.items() for word in words.split()}


PART_NAMED = _each_word(PARTS)
UNITS = {unit.lower() for item in ALL_ITEMS.values() for unit in item.kind.units} | {
    "watts",
    "watt",
}
UNITS_IN_FULL = _each_word(
    {
        "Hz": "hertz hercios",
        "kHz": "kilohertz kcs kilohercios",
        "MHz": "megahertz megahercios",
        "GHz": "gigahertz gigahercios",
        "W": "watt watts vatio vatios watios",
        "kW": "kilowatt kilowatts kilovatios",
        "mW": "milliwatt milliwatts milivatios",
        "km": "kms kilometre kilometres kilometer kilometers kilometros",
        "m": "metre metres meter meters metros",
        "mi": "mile miles",
        "NM": "nmi",
    }
)
FOREIGN_UNITS = _words("ft feet pieds pies yards milles millas thz uw dbk dbkw dbuv dbuvm")
"""Units that no item takes. A heading with one must not pass as having none."""

HEMISPHERES = _each_word(
    {
        "N": "n north northern nord norte noord lu",
        "S": "s south southern sud sur sul zuid ls",
        "E": "e east eastern est este leste l ost oost bt",
        "W": "w west western ouest oeste ovest bb",
        "O": "o",
    }
)
"""O is west or east by the language. LU, LS, BT and BB are Indonesian."""
BETWEEN_HEMISPHERES = _words("ne nw se sw no so nne ene ese sse ssw wsw wnw nnw nd omni")

ERP = _words("erp par pra")
EIRP = _words("eirp pire isotropic isotropically isotrope isotropo isotropa isotropica")
APPARENT = _words("apparente aparente")
"""Of e.r.p. in full."""
POWER = _words("power pwr pow puissance puiss potencia leistung")
TRANSMITTING = _words(
    "tx transmit transmitter transmitters transmitting transmission emetteur emetteurs emettrice "
    "transmisor transmisores transmisora transmision emisor emisora transmissao sender"
)
EMITTING = TRANSMITTING | _words("emission emision")
"""In a heading alone, an emission is the class of emission."""
RECEIVING = _words(
    "rx receive receiver receivers receiving reception recepteur receptor recepcion recepcao "
    "recepteurs receptrice receptores receptora empfanger"
)
STATION = _words("station stations stn estacion estaciones")
SORT = _words("type category categorie tipo categoria")
BEARING = _words("azimuth azimut acimut azimute azi bearing sector secteur beam orientation")
AROUND_RADIATION = APPARENT | _words(
    "radiated effective equivalent antenna or rayonnee equivalente antenne ou "
    "radiada efectiva antena o"
)
OF_A_UNIT = _words("unit units unite unites unidad unidade uom einheit")
OF_A_SIGN = _words("sign signe signo sinal hem hemi hemis hemisphere hemisferio ns sn ew we eo")
OF_A_MARK = OF_A_UNIT | OF_A_SIGN | _words("type typ ind indicator code ref reference dir flag")
FILLERS = TRANSMITTING | _words(
    "in en of the de du la value valor site station stn nominal max maximum dec decimal wgs84 "
    "wgs 84 utc dms optional required operation coverage nautical le del el valeur maximal "
    "maximale maxima maximo nominale estacion sitio couverture cobertura operacion decimale "
    "decimales decimaux"
)
"""Words that leave a heading's subject as it is."""

WEST_IS_O = _words(
    "frequence frequences frecuencia frecuencias frequencia frequenza longitud latitud "
    "longitudine puissance potencia estacion estacao coordonnees coordenadas rayon hemisferio "
    "frec ganancia emision largeur ancho anchura fecha ouest oeste"
)
EAST_IS_O = _words("frequenz frequentie lange laenge langengrad breite breitengrad lengte breedte")
