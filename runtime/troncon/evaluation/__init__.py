"""Scores a grammar against a treebank, with the measures of the LIMSI paper's section 4."""
