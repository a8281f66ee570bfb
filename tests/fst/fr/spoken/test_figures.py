"""Figures that only their context or their pattern tells from a plain number."""

import pytest

SAID = {
    # A cue word that is a verb, or that a quantity follows.
    "il commande 150 000 soldats": "il commande cent cinquante mille soldats",
    "on note 3/4 des copies": "on note trois quarts des copies",
    "il classe 5 L": "il classe cinq litres",
    "un contrat de 250 000 euros": "un contrat de deux cent cinquante mille euros",
    "le compte 123456 est vide": "le compte douze trente-quatre cinquante-six est vide",
    # Telephones.
    "(418) 656-2131": "quatre un huit six cinq six deux un trois un",
    "418 656 2131": "quatre un huit six cinq six deux un trois un",
    "1-800-555-0199": "un huit cents cinq cinq cinq zéro un neuf neuf",
    "de 500-1000 personnes": "de cinq cents à mille personnes",
    "+41 (0)22 310 11 12": "plus quarante et un vingt-deux trois cent dix onze douze",
    "+32 475 10 11 12": "plus trente-deux quatre cent soixante-quinze dix onze douze",
    "02/511.12.13": "zéro deux cinq cent onze douze treize",
    # Versions, articles, roads and other names.
    "10.100.120.130": "dix point cent point cent vingt point cent trente",
    "10.100.120.130 €": "dix milliards cent millions cent vingt mille cent trente euros",
    "10.0.0.1:80": "dix point zéro point zéro point un deux points quatre-vingts",
    "v2.0.1": "version deux point zéro point un",
    "les sections 4.2 et 4.4": "les sections quatre point deux et quatre point quatre",
    "multiplié par 2.5": "multiplié par deux virgule cinq",
    "à Lyon 2.5 km": "à Lyon deux virgule cinq kilomètres",
    "la D 12E3": "la D douze E trois",
    "la RD 906 A": "la R D neuf cent six A",
    "J-3": "J moins trois",
    "au 1:50 000": "au un cinquante millième",
    "par 45° de latitude": "par quarante-cinq degrés de latitude",
    "Paris : 5° le matin": "Paris cinq degrés le matin",
    # Addresses.
    "1 place de la Bourse": "un place de la Bourse",
    "il reste 1 place": "il reste une place",
    "bât. A, esc. 2": "bâtiment A escalier deux",
    "G1V 3L5": "G un V trois L cinq",
    "9, boul. Laurier O., bur. 20": "neuf boulevard Laurier Ouest bureau vingt",
    # Dates and times.
    "les 3/4 mai": "les trois et quatre mai",
    "les années 70s": "les années soixante-dix",
    "attendez 30s": "attendez trente secondes",
    "2024-12-01T21:01:00Z": (
        "premier décembre deux mille vingt-quatre à vingt et une heures une U T C"
    ),
    "2024-02-10T08:00-05:00": "dix février deux mille vingt-quatre à huit heures U T C moins cinq",
    "du mar. au sam.": "du mardi au samedi",
    "Lu-Ve": "lundi au vendredi",
    "de janv. à sept. inclus": "de janvier à septembre inclus",
    "le 3 mar. 2020": "le trois mars deux mille vingt",
    "mi-oct.": "mi-octobre",
    'en 9"58': "en neuf secondes cinquante-huit",
    "en 1'01''20": "en une minute une seconde vingt",
    "en 3'30": "en trois minutes trente",
    "2h03'59\"": "deux heures trois minutes cinquante-neuf secondes",
    "2h03min59s": "deux heures trois minutes cinquante-neuf secondes",
    "1:43.21": "une minute quarante-trois secondes vingt et un",
    # Mixed numbers and kitchen units.
    "2 1/2 tasses": "deux tasses et demie",
    "1¾ l": "un litre et trois quarts",
    "1 ½ million": "un million et demi",
    "1 ½ c. à s. de sel": "une cuillère à soupe et demie de sel",
    "3 c.-à-c. de sel": "trois cuillères à café de sel",
    "une c. à thé": "une cuillère à thé",
    "¾ tasse": "trois quarts de tasse",
    # Prices and other units.
    "Fr. 8.20": "huit francs vingt",
    "CHF 1'250.–": "mille deux cent cinquante francs suisses",
    "12 fr. 50": "douze francs cinquante",
    "le F 16": "le F seize",
    "5 $ CA": "cinq dollars canadiens",
    "2000 W": "deux mille watts",
    "10 µF": "dix microfarads",
    "1200 pi²": "mille deux cents pieds carrés",
    "20㎡": "vingt mètres carrés",
    "3 ㎧": "trois mètres par seconde",
}


@pytest.mark.parametrize("written", SAID)
def test_what_is_said(reader, written):
    assert reader.said(written) == SAID[written]


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("Ouvert du lun. au ven. Fermé le soir.", 2),
        ("Il aime la mer. Le jeu aussi.", 2),
        ("Ils étaient sept. 3 sont partis.", 2),
        ("Né en sept. 1990 à Lyon.", 1),
        ("Il paie 12 fr. 50 personnes le voient.", 2),
        ("Entrée : Fr. 12.- Enfants gratuits.", 1),
        ("Ajoutez 1 c. à s. Mélangez.", 2),
    ],
)
def test_sentences_around_abbreviations(reader, text, count):
    assert len(reader.sentences(text)) == count
