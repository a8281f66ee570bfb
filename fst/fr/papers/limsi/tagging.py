"""The LIMSI tagger (section 2.1): a partial dictionary, suffixes, then disambiguation."""

from fst.ambiguity import readings
from fst.fields import UPOS, Fields
from fst.fr.papers.limsi import tags
from fst.fr.papers.limsi.clitics import clitics
from fst.fr.papers.limsi.dictionary import dictionary
from fst.fr.papers.limsi.heuristics import heuristics
from fst.fr.papers.limsi.homographs import homographs
from fst.fr.papers.limsi.typography import typography
from fst.fr.words.categories import CATEGORIES
from fst.stages import table


def tagging(fields: Fields) -> Fields:
    looked_up = dictionary(fields)
    classes = typography(fields | looked_up)
    classes = clitics(heuristics(homographs(classes, fields["key"])))
    tag = table("limsi.tag", [classes], lambda label: readings(label)[0])
    return looked_up | {
        "tag": tag,
        "upos": table("limsi.upos", [tag], tags.upos, UPOS),
        "category": table("limsi.category", [tag], tags.category, CATEGORIES),
    }
