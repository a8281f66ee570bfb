"""Makes small EPUB books."""

import io
import zipfile

CONTAINER = """<?xml version="1.0"?>
<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container" version="1.0">
<rootfiles><rootfile full-path="OPS/book.opf"/></rootfiles></container>"""


def xhtml(body, head=""):
    return (
        '<?xml version="1.0" encoding="utf-8"?>\n<html xmlns="http://www.w3.org/1999/xhtml">\n'
        f"<head><title>Titre caché</title>{head}</head>\n<body>\n{body}\n</body></html>\n"
    )


def epub(chapters, files=None, items="", spine="", guide=""):
    """`chapters` go in the spine after `spine`. `files` are added, replaced, or if None removed."""
    for number, name in enumerate(chapters):
        href = name.replace(" ", "%20")
        items += f'<item id="c{number}" href="{href}" media-type="application/xhtml+xml"/>'
        spine += f'<itemref idref="c{number}"/>'
    entries = {
        "META-INF/container.xml": CONTAINER,
        "OPS/book.opf": '<package xmlns="http://www.idpf.org/2007/opf" version="3.0">'
        f"<manifest>{items}</manifest><spine>{spine}</spine>{guide}</package>",
        **{f"OPS/{name}": text for name, text in reversed(chapters.items())},
        **(files or {}),
    }
    book = io.BytesIO()
    with zipfile.ZipFile(book, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/epub+zip", zipfile.ZIP_STORED)
        for name, content in entries.items():
            if content is not None:
                archive.writestr(name, content)
    return book.getvalue()
