"""What SSML's `sub`, `phoneme` and `say-as` make of their text. The words are the grammar's."""

import re
from collections.abc import Mapping
from functools import cached_property
from types import MappingProxyType
from typing import NamedTuple

from troncon.engines import Engine, Position
from troncon.errors import InputError
from troncon.user_lexicon import typed_phones

_SPELLED = ("characters", "spell-out", "letters", "verbatim", "digits", "number_digit")
_ROMAN = re.compile(r"M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})")
_ROMAN_VALUES = dict(zip("IVXLCDM", (1, 5, 10, 50, 100, 500, 1000), strict=True))
_DATE_WIDTHS = {"d": 2, "m": 2, "y": 4}
_X_SAMPA = dict(
    zip(
        'AEIOUVYQ23689@{}1457SZTDNJHRX?g~"%:',
        "ɑɛɪɔʊʌʏɒøɜɐɵœəæʉɨɾlɤʃʒθðŋɲɥʁχʔɡ\u0303ˈˌː",
        strict=True,
    )
) | {"r\\": "ɹ", "@`": "ɚ", "3`": "ɝ"}


class Saying(NamedTuple):
    """The text to analyse, and values that replace the grammar's for it."""

    plain: str
    fields: Mapping[str, str] = MappingProxyType({})


class Sayings:
    """The field `say_as` of a grammar tells how to write a value so that it is read as asked."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine

    def of(self, tag: str, attributes: Mapping[str, str], text: str) -> Saying:
        """Raises InputError for a missing or wrong attribute."""
        required = {"sub": "alias", "phoneme": "ph", "say-as": "interpret-as"}[tag]
        if required not in attributes:
            raise InputError(f"{required} is missing")
        value = " ".join(attributes[required].split())
        if tag == "sub":
            return Saying(value)
        if tag == "phoneme":
            return self._phoneme(value, attributes.get("alphabet", "ipa").lower(), text)
        return self._say_as(value.lower(), attributes.get("format", "").lower(), text)

    @cached_property
    def _forms(self) -> dict[str, str]:
        if "say_as" not in self._engine.manifest.fields:
            return {}
        rows = (row.split("\t") for row in self._engine.constant("say_as").splitlines())
        return dict(rows)

    def _phoneme(self, symbols: str, alphabet: str, text: str) -> Saying:
        if alphabet == "x-sampa":
            symbols = re.sub(r"r\\|[@3]`|.", lambda s: _X_SAMPA.get(s[0], s[0]), symbols)
        elif alphabet != "ipa":
            raise InputError(f"alphabet is {alphabet!r}: use ipa or x-sampa")
        if "phones" not in self._engine.manifest.fields:
            return Saying(text)
        return Saying(text or symbols, {"phones": typed_phones(self._engine, symbols)})

    def _say_as(self, kind: str, format: str, text: str) -> Saying:
        """A value that does not fit its kind, and any other kind, is left to the grammar."""
        if kind == "number":
            kind = format or "cardinal"
        if kind in _SPELLED:
            return self._one_by_one(text, [each for each in text if not each.isspace()])
        if kind == "telephone" and (size := int(self._forms.get("telephone", 0))):
            # A group of up to three digits is said as written, unless digits are said singly.
            whole = r"(?<!\d)\d{1,3}(?!\d)|" if size > 1 else ""
            return self._one_by_one(text, re.findall(rf"{whole}\d{{1,{size}}}|[+#]|[^\W_]", text))
        if kind == "date":
            return Saying(self._date(text, format) or text)
        if kind in ("cardinal", "ordinal") and (digits := self._digits(text)):
            if kind == "ordinal":
                return Saying(self._ordinal(digits))
            grouped = re.sub(r"(?<=\d)(?=(?:\d{3})+$)", self._thousands, digits)
            if digits[-1] in self._forms.get("agreeing", ""):
                return Saying(grouped)
            return self._one_by_one(grouped, [grouped])  # alone, it is no year and no code
        return Saying(text)

    @property
    def _thousands(self) -> str:
        return self._forms.get("thousands", "").replace("{}", "")

    def _one_by_one(self, text: str, items: list[str]) -> Saying:
        """A letter in capitals is said by its name, as in any acronym that the grammar spells."""
        lines = "\n".join(item for item in items if not item.isalpha()).encode()
        alone = iter(self._engine.analyse(lines, ["spoken"], True, True, Position())[0])
        words = (
            word
            for item in items
            for word in ([item.upper()] if item.isalpha() else next(alone).columns[0])
        )
        return Saying(text, {"spoken": " ".join(filter(None, words))})

    def _digits(self, text: str) -> str | None:
        if text and _ROMAN.fullmatch(text.upper()):
            values = [_ROMAN_VALUES[letter] for letter in text.upper()]
            pairs = zip(values, [*values[1:], 0], strict=True)
            return str(sum(-value if value < after else value for value, after in pairs))
        digits = "".join(text.replace(self._thousands, "").split()).removesuffix(".")
        return digits.lstrip("0") or "0" if re.fullmatch("[0-9]{1,30}", digits) else None

    def _ordinal(self, digits: str) -> str:
        names = (f"ordinal.{digits[-2:]}", f"ordinal.{digits[-1]}", "ordinal")
        return next(filter(None, map(self._forms.get, names)), "{}").replace("{}", digits)

    def _date(self, text: str, format: str) -> str | None:
        order = "".join(dict.fromkeys(re.findall("[dmy]", format)))
        numbers = re.findall("[0-9]+", text)
        if len(numbers) == 1 < len(order):  # `20240301`
            found = re.fullmatch("".join(rf"(\d{{{_DATE_WIDTHS[each]}}})" for each in order), text)
            numbers = list(found.groups()) if found else []
        form = self._forms.get(f"date.{''.join(sorted(order))}")
        if not form or len(numbers) != len(order) or any(map(str.isalpha, text)):
            return None
        values = dict(zip(order, numbers, strict=True))
        day, month = (values.get(each, "1").lstrip("0") for each in "dm")
        if f"month.{month}" not in self._forms or not (0 < len(day) < 3 and int(day) <= 31):
            return None
        return form.format(
            day=self._forms.get(f"day.{day}", day),
            ordinal=self._ordinal(day),
            month=self._forms[f"month.{month}"],
            year=values.get("y"),
        )
