"""An XML parser that reads nothing but what it is given."""

from xml.parsers import expat


class UnsafeXml(Exception):
    """The reason, to which the caller adds the place."""


def new_parser(encoding: str | None = None) -> expat.XMLParserType:
    """Names keep their prefixes, which vendors use without declaring them."""

    def refuse(name: str, *_: object) -> None:
        raise UnsafeXml(f"it declares the entity {name!r}, and entities are not expanded")

    parser = expat.ParserCreate(encoding)
    parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_NEVER)
    parser.EntityDeclHandler = refuse
    return parser
