"""Writes a text and its transcript alike, where they differ only in how speech is written down."""

import calendar
import re
import unicodedata

from num2words import num2words
from whisper_normalizer.english import EnglishTextNormalizer

# What Whisper writes now in short and now in full.
FRENCH_SHORT_FORMS = {
    "m": "monsieur", "mr": "monsieur", "mme": "madame", "mlle": "mademoiselle", "dr": "docteur",
    "mgr": "monseigneur", "st": "saint", "km": "kilomètres", "kg": "kilogrammes",
    "mg": "milligrammes", "ml": "millilitres", "cm": "centimètres", "h": "heures",
    "etc": "et cetera", "%": "pour cent", "pourcent": "pour cent", "€": "euros", "$": "dollars",
    "°": "degrés",
}  # fmt: skip
ENGLISH_SHORT_FORMS = {
    "etc": "et cetera", "vs": "versus", "inc": "incorporated", "corp": "corporation",
    "ltd": "limited", "ave": "avenue", "blvd": "boulevard", "ok": "okay", "ms": "miss",
    "sept": "September",
} | {
    name[:3].lower(): name for name in calendar.month_name[1:]
}  # fmt: skip
ENGLISH_UNITS = {
    "km": "kilometer", "cm": "centimeter", "mm": "millimeter", "kg": "kilogram", "lb": "pound",
    "mg": "milligram", "ml": "milliliter", "oz": "ounce", "min": "minute", "hr": "hour",
    "yr": "year",
}  # fmt: skip
FRENCH_MONTHS = (
    "janvier février mars avril mai juin juillet août septembre octobre novembre décembre"
)
ROMAN = {"I": 1, "V": 5, "X": 10}
_MONTH = "|".join(calendar.month_name[1:])
_whisper_english = EnglishTextNormalizer()


def english_words(text: str) -> str:
    def date(found: re.Match[str]) -> str:
        return f"{calendar.month_name[int(found[1])]} {int(found[2])}{found[3].replace('/', ', ')}"

    text = _without_romans(re.sub(r"[()]", " ", text))  # Whisper's own rules drop what they hold.
    text = re.sub(r"[A-Za-z]+", lambda w: ENGLISH_SHORT_FORMS.get(w[0].lower(), w[0]), text)
    for short, name in ENGLISH_UNITS.items():
        text = re.sub(rf"(?<=\d)[ -]?(?:{short}|{name})s?\b", f" {name}", text)
    text = re.sub(r"\b(0?[1-9]|1[0-2])/(\d\d?)(/\d{2,4})\b", date, text)
    text = re.sub(rf"\b(?:[Tt]he )?(\d\d?)(?:st|nd|rd|th)? (?:of )?({_MONTH})\b", r"\2 \1,", text)
    text = re.sub(rf"\b({_MONTH})\.? (\d\d?)(?:st|nd|rd|th)\b", r"\1 \2", text)
    text = re.sub(r"(?<=\d)[:.]00\b| o'clock", "", text)
    text = re.sub(r"(?<![$£€\d])(\d\d?)[:.](\d\d)\b", r"\1 \2", text)
    text = re.sub(r"(?<=\d)(?:-| to )(?=\$?\d)", " ", text)
    return _whisper_english(text)


def french_words(text: str) -> str:
    def date(day: str, month: str, year: str) -> str:
        return f"{'1er' if int(day) == 1 else day} {FRENCH_MONTHS.split()[int(month) - 1]} {year}"

    text = unicodedata.normalize("NFKC", _without_romans(text)).lower().replace("œ", "oe")
    text = re.sub(r"\b(\d{4})-(0[1-9]|1[0-2])-(\d\d)\b", lambda n: date(n[3], n[2], n[1]), text)
    text = re.sub(r"\b(\d\d?)[/.](0[1-9]|1[0-2])[/.](\d{4})\b", lambda n: date(*n.groups()), text)
    text = re.sub(r"(?<=\d)[ .](?=\d{3}\b)", "", text)
    text = re.sub(r"(?<=\d)[,.](?=\d)", " virgule ", text)
    text = re.sub(r"(?<=\d)(?:-| à )(?=\d)", " ", text)
    text = re.sub(r"(?<=\d) ?m\b", " mètres", text)
    text = re.sub(
        r"(\d+)(?:er|ère|e|ème)\b", lambda n: num2words(n[1], lang="fr", to="ordinal"), text
    )
    text = re.sub(r"\d+", lambda n: f" {num2words(n[0], lang='fr')} ", text)
    return " ".join(FRENCH_SHORT_FORMS.get(word, word) for word in re.findall(r"\w+|[%€$°]", text))


def _without_romans(text: str) -> str:
    def value(found: re.Match[str]) -> str:
        values = [ROMAN[letter] for letter in found[0]]
        return str(sum(-a if a < b else a for a, b in zip(values, [*values[1:], 0], strict=True)))

    return re.sub(r"\b(?:[IVX]{2,}|[IVX](?=er?\b))(?=(?:er?|ème)?\b)", value, text)
