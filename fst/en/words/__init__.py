"""The English word lists and their inflections."""
