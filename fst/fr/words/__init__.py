"""The French word lists: paradigms, closed and open classes, and their importer."""
