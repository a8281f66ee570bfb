"""What no real document comes near. Past these, one is refused before it costs time or memory."""

NESTING = 1_000  # elements or blocks inside one another
BOOK_ENTRIES = 50_000
BOOK_BYTES = 2 << 30  # of a book that has to be copied from a pipe or from gzip
BOOK_TEXT_BYTES = 256 << 20  # all the files of the spine, unpacked
PART_BYTES = 64 << 20  # one file of the spine, unpacked
INDEX_BYTES = 8 << 20  # the package file, a table of contents or a style sheet, unpacked

TOO_DEEP = f"elements are nested more than {NESTING:,} deep"
