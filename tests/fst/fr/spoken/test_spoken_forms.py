import pytest

from fst.fr.words.open_classes import frequencies

# The word lists hold these too.
LISTED_ABBREVIATIONS = {"cm", "etc", "max", "min", "mlle", "mme", "ok", "svp"}
SAID = {
    # Numbers.
    "−7": "moins sept",
    "+0,05": "plus zéro virgule zéro cinq",
    "2.75": "deux virgule soixante-quinze",
    "4.500": "quatre mille cinq cents",
    "1,41421": "un virgule quarante et un quatre cent vingt et un",
    "2,5e-4": "deux virgule cinq fois dix puissance moins quatre",
    "10⁹": "dix puissance neuf",
    "007": "zéro zéro sept",
    "06400": "zéro six quatre cents",
    "10203040501020304": "dix vingt trente quarante cinquante dix vingt trois cent quatre",
    "3 000 000 euros": "trois millions d' euros",
    "les 1res et le 2nd": "les premières et le second",
    "la 1e place": "la première place",
    "2/5 et 1/3": "deux cinquièmes et un tiers",
    "13/20": "treize sur vingt",
    "3½": "trois et demi",
    "pages 8-12": "pages huit à douze",
    "la saison 2010-2011": "la saison deux mille dix deux mille onze",
    "la version 2.1": "la version deux point un",
    "Henri V et Pie XI": "Henri cinq et Pie onze",
    "le xviiie siècle": "le dix-huitième siècle",
    "Malcolm X": "Malcolm X",
    "il fait - 8 °C": "il fait moins huit degrés Celsius",
    "le XIX e siècle": "le dix-neuvième siècle",
    "Vers midi": "Vers midi",
    "1,000,000": "un million",
    "CO₂": "C O deux",
    "2.345,6": "deux mille trois cent quarante-cinq virgule six",
    "2,345.6": "deux mille trois cent quarante-cinq virgule six",
    "2.345,60 €": "deux mille trois cent quarante-cinq euros soixante",
    "1.002 voix": "mille deux voix",
    "1.002 €": "mille deux euros",
    "3.2 Méthode": "trois point deux Méthode",
    "en 2010-2011": "en deux mille dix deux mille onze",
    "article L. 12-4": "article L douze quatre",
    "poste 12-04": "poste douze zéro quatre",
    "n° 2004-575": "numéro deux mille quatre cinq cent soixante-quinze",
    "6 p. 100": "six pour cent",
    "le 2d tour": "le second tour",
    "la COP28": "la COP vingt-huit",
    "des DVDs": "des D V D",
    "son CA": "son C A",
    "Comptez 10 min.": "Comptez dix minutes",
    "2 c. à café": "deux cuillères à café",
    "43°18'12\"": "quarante-trois degrés dix-huit minutes douze secondes",
    "en 4'07''": "en quatre minutes sept secondes",
    "en 11''30": "en onze secondes trente",
    "elle mesure 5'10''": "elle mesure cinq pieds dix pouces",
    "un 6-0 sévère": "un six zéro sévère",
    "le 8-12 ans": "le huit à douze ans",
    "les guerres de 14-18 et de 39-45": (
        "les guerres de quatorze dix-huit et de trente-neuf quarante-cinq"
    ),
    # Agreement.
    "1 ½ cuillère": "une cuillère et demie",
    "1 ½ verre": "un verre et demi",
    "4 ½ kg": "quatre kilogrammes et demi",
    "la ligne 1 passe": "la ligne un passe",
    "21 très belles fleurs": "vingt et une très belles fleurs",
    "1 ou 2 semaines": "une ou deux semaines",
    "1 table": "une table",
    "1 banc": "un banc",
    "31 grandes villes": "trente et une grandes villes",
    "31 grands ports": "trente et un grands ports",
    "71 villes": "soixante et onze villes",
    "101 nuits": "cent une nuits",
    "21 000 tonnes": "vingt et un mille tonnes",
    "1 t": "une tonne",
    "Ces 41 artistes sont venues": "Ces quarante et une artistes sont venues",
    "Ces 41 artistes sont venus": "Ces quarante et un artistes sont venus",
    # Dates and times.
    "1/9/1939": "premier septembre mille neuf cent trente-neuf",
    "25.12.2010": "vingt-cinq décembre deux mille dix",
    "2019-04-15": "quinze avril deux mille dix-neuf",
    "08/11/18": "huit novembre deux mille dix-huit",
    "le 11/11": "le onze novembre",
    "lun. 3 févr. 2020": "lundi trois février deux mille vingt",
    "du 1er-4 juin": "du premier au quatre juin",
    "1h01": "une heure une",
    "21h": "vingt et une heures",
    "7 h 00": "sept heures",
    "09:45": "neuf heures quarante-cinq",
    "8h-9h30": "huit heures à neuf heures trente",
    # Money and units.
    "2 000 000,50 €": "deux millions d'euros cinquante",
    "1 €": "un euro",
    "3,20 €": "trois euros vingt",
    "0,75 €": "soixante-quinze centimes",
    "4€90": "quatre euros quatre-vingt-dix",
    "$12": "douze dollars",
    "21 £": "vingt et une livres",
    "1,2 Md€": "un virgule deux milliard d'euros",
    "2 millions $": "deux millions de dollars",
    "9 €/mois": "neuf euros par mois",
    "7,5%": "sept virgule cinq pour cent",
    "1,5 km": "un virgule cinq kilomètre",
    "40 m²": "quarante mètres carrés",
    "3 m/s": "trois mètres par seconde",
    "18°C": "dix-huit degrés Celsius",
    "24h/24": "vingt-quatre heures sur vingt-quatre",
    "la 5G": "la cinq G",
    # Addresses.
    "04.72.10.30.01": "zéro quatre soixante-douze dix trente zéro un",
    "+33472103001": "plus trente-trois quatre soixante-douze dix trente zéro un",
    "a_roy@poste.org": "a tiret bas roy arobase poste point org",
    "www.mon-site.fr/2": "W W W point mon tiret site point F R slash deux",
    # Abbreviations.
    "M. le préfet": "monsieur le préfet",
    "Me Roy": "maître Roy",
    "art. L. 121": "article L cent vingt et un",
    "art. 1er": "article premier",
    "Me voilà": "Me voilà",
    "8 av. Hoche": "huit avenue Hoche",
    "200 av. J.-C.": "deux cents avant Jésus-Christ",
    "J.-C. Roy": "J C Roy",
    "Ste-Foy": "sainte-Foy",
    "cf. chap. 2": "confer chapitre deux",
    "du sel, etc.": "du sel et cetera",
    "Il aime la mer. Il part.": "Il aime la mer Il part",
    "Elles sont sept.": "Elles sont sept",
    # Acronyms.
    "TGV": "T G V",
    "PME": "P M E",
    "UE": "U E",
    "RATP": "R A T P",
    "PIB": "P I B",
    "ONU": "ONU",
    "UNICEF": "UNICEF",
    "SMIC": "SMIC",
    "O.M.S.": "O M S",
    "anti-OGM": "anti O G M",
    "CE2": "C E deux",
    "IL EST TEMPS": "IL EST TEMPS",
    "A Lyon": "à Lyon",
}


@pytest.mark.parametrize("written", SAID)
def test_what_is_said(reader, written):
    assert reader.said(written) == SAID[written]


def test_punctuation_and_emoji_are_silent_and_other_scripts_pass(reader):
    assert reader.column("« 🎉 ' мир » !", "spoken") == [None, None, "мир", None, None]


def test_letters_are_named_for_the_phones(reader):
    text = "L'ADN d'Œdipe y va-t-il, мир ?"
    said = ["l'", "a dé enne", "d'", "oedipe", "y", "va", "t-il", None, None, None]
    assert reader.column(text, "pronounceable") == said


def test_delivery_tells_how_a_token_ends(reader):
    assert reader.column("6 TGV, 6h", "delivery") == ["number", "spelled", "silent", "word"]


@pytest.mark.parametrize("case", [str.lower, str.capitalize])
@pytest.mark.parametrize("frame", ["voici {} ici", "voici {}."])
def test_no_ordinary_word_is_expanded(reader, case, frame):
    words = {
        word
        for counts in frequencies().values()
        for word, count in counts.items()
        if count >= 1 and len(word) > 1 and word.isalpha()
    }
    text = "\n\n".join(frame.format(case(word)) for word in sorted(words))
    changed = {
        sentence.columns[0][1]
        for sentence in reader.analyse(text, "key", "pronounceable")
        if sentence.columns[0][1] != sentence.columns[1][1]
    }
    assert changed <= LISTED_ABBREVIATIONS
