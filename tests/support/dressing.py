"""Dresses plain paragraphs in each format at random, and compares what is then said."""

import html
import re
import textwrap
from difflib import SequenceMatcher
from typing import NamedTuple

from support.books import epub, xhtml

_WORD = re.compile(r"[^\W\d_]{2,}")
_SYLLABLE_END = re.compile(r"(?<=[a-zé]{2}[aeiou])(?=[bcdflmnprstv][aeiou][a-z]{2})")
_TAGS = [
    ("<em>", "</em>"),
    ("<b><i>", "</i></b>"),
    ('<a href="https://example.org/?a=1&amp;b">', "</a>"),
    ("<span class='x' title=\"a > b\">", "</span>"),
    ("", "<!-- note -->"),
    ("", '<a epub:type="noteref" href="#n1"><sup>1</sup></a>'),
    ('<span role="doc-pagebreak">12</span>', ""),
]
_MARKDOWN = [
    ("*", "*"),
    ("**", "**"),
    ("`", "`"),
    ("~~", "~~"),
    ("[", '](https://example.org/a_(b) "titre")'),
    ("[", "][lien]"),
    ("", "[^1]"),
    ("<b>", "</b>"),
]
_SSML = [("<emphasis>", "</emphasis>"), ('<prosody rate="90%">', "</prosody>"), ("<mark/>", "")]
_CUES = [("<i>", "</i>"), ('<font color="#ff0">', "</font>"), ("{\\an8}", "")]
_VTT = [("<c.loud>", "</c>"), ("<b>", "</b>"), ("<00:00:01.500>", "")]
_MARKUP = re.compile(
    r"""<a epub[^>]*><sup>1</sup></a>|<span role[^>]*>12</span>|<(?:"[^"]*"|[^>"])*>"""
    r"""|\]\(http[^"]*"titre"\)|\]\[lien\]|\[\^1\]|\{\\an8\}|\n[> ]+"""
    r"|\n\n\d+\n[\d:,.]+ --> [\d:,.]+\n"
)


class Dressed(NamedTuple):
    document: str | bytes
    sources: dict[str | None, str]  # by part


class Agreement(NamedTuple):
    words: int = 0
    same_phones: int = 0
    misplaced: int = 0

    def __add__(self, other):
        return Agreement(*map(sum, zip(self, other, strict=True)))


def dress(paragraphs, format, random):
    """`format` may also be `text`, which breaks words at line ends."""
    if format == "epub":
        chapters = {
            f"{at}.xhtml": xhtml(_html(paragraphs[at : at + 50], random))
            for at in range(0, len(paragraphs), 50)
        }
        return Dressed(epub(chapters), {f"OPS/{name}": text for name, text in chapters.items()})
    text = _DRESSERS[format](paragraphs, random)
    return Dressed(text, {None: text})


def compare(annotator, paragraphs, dressed, format):
    """How many words keep the phones of the plain text, and how many offsets miss their token."""
    sentences = annotator.phonemize(dressed.document, input_format=format)
    expected, found = _phones(annotator.phonemize("\n\n".join(paragraphs))), _phones(sentences)
    blocks = SequenceMatcher(None, expected, found, autojunk=False).get_matching_blocks()
    extra = max(0, len(found) - len(expected))
    misplaced = 0
    for sentence in sentences:
        source = dressed.sources[sentence.part]
        for token in sentence.tokens:
            selected = source[sentence.start + token.start : sentence.start + token.end]
            shown = _letters(html.unescape(_MARKUP.sub("", selected)))
            misplaced += selected != token.text or shown != _letters(token.plain or token.text)
    return Agreement(len(expected), sum(block.size for block in blocks) - extra, misplaced)


def _phones(sentences):
    return [token.ipa for sentence in sentences for token in sentence.tokens if token.ipa]


def _letters(text):
    return re.sub(r"[\s\\*`~\[]", "", text)


def _marked(text, marks, random):
    """Mark a word in six. Entities and escapes are left whole."""

    def mark(word):
        before = text[word.start() - 1 : word.start()]
        if before in ("&", "!", "]") or random.random() > 1 / 6:
            return word[0]
        return word[0].join(random.choice(marks))

    return _WORD.sub(mark, text)


def _wrapped(text, width):
    return textwrap.wrap(text, width, break_long_words=False, break_on_hyphens=False)


def _xml(paragraph, marks, random):
    text = _marked("\n".join(_wrapped(html.escape(paragraph, False), 70)), marks, random)
    return re.sub("[éà]", lambda c: random.choice([c[0], c[0], f"&#{ord(c[0])};"]), text)


def _html(paragraphs, random):
    blocks = [("<p>", "</p>"), ("<div>\n  ", "</div>"), ("<ul><li>", "</li></ul>")]
    return "\n".join(_xml(each, _TAGS, random).join(random.choice(blocks)) for each in paragraphs)


def _page(paragraphs, random):
    body = _html(paragraphs, random).replace("</p>", "").replace("è", "&egrave;")
    return f"<!DOCTYPE html><title>Titre</title><script>a = '<p>non';</script>\n{body}"


def _ssml(paragraphs, random):
    return "<speak>{}</speak>".format(
        "\n".join(f"<p>{_xml(p, _SSML, random)}</p>" for p in paragraphs)
    )


def _markdown(paragraphs, random):
    blocks = ["---\ntitle: Essai\n---"]
    for paragraph in paragraphs:
        lines = _wrapped(re.sub(r"[\\*_`~\[\]<&$|#]", r"\\\g<0>", paragraph), 70)
        lines = [re.sub(r"^([-+>=])|^(\d+)([.)])", r"\2\\\1\3", line) for line in lines]
        first, other = random.choice([("", ""), ("", ""), ("> ", "> "), ("* ", "  ")])
        blocks.append(
            first + _marked("\n".join(lines), _MARKDOWN, random).replace("\n", f"\n{other}")
        )
        if random.random() < 0.1:
            blocks.append("```python\nprint('non')\n\nx = 1\n```")
    return "\n\n".join([*blocks, "[lien]: https://example.org\n"])


def _cues(paragraphs, random, marks, comma):
    cues, second = [], 0
    for paragraph in paragraphs:
        second += 10
        lines = _wrapped(html.escape(paragraph, False), 40)
        while lines:
            count, second = random.choice([1, 2]), second + 1
            begin, end = (
                f"{at // 3600:02}:{at // 60 % 60:02}:{at % 60:02}{comma}000"
                for at in (second, second + 1)
            )
            text, lines = _marked("\n".join(lines[:count]), marks, random), lines[count:]
            cues.append(f"{len(cues) + 1}\n{begin} --> {end}\n{text}\n")
    return "\n".join(cues)


def _hyphenated(paragraphs, random):
    def broken(found):
        word = found[0]
        cuts = [cut.start() for cut in _SYLLABLE_END.finditer(word)]
        if random.random() > 1 / 3 or not (cuts or "-" in word):
            return word
        if "-" in word:
            return word.replace("-", "-\n", 1)
        cut = random.choice(cuts)
        return word[:cut] + random.choice(["-\n", "-\n", "\xad\n"]) + word[cut:]

    return re.sub(r"[^\W\d_]+(?:-[^\W\d_]+)*", broken, "\n\n".join(paragraphs))


_DRESSERS = {
    "text": _hyphenated,
    "markdown": _markdown,
    "html": _page,
    "ssml": _ssml,
    "srt": lambda paragraphs, random: _cues(paragraphs, random, _CUES, ","),
    "vtt": lambda paragraphs, random: "WEBVTT\n\n" + _cues(paragraphs, random, _VTT, "."),
}
FORMATS = (*_DRESSERS, "epub")
