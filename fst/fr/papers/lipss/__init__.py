"""The LIPSS text analyser: an open-lexicon morphology and distributional rules."""
