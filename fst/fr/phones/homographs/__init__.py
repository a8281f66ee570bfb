"""Chooses among the readings of a spelling that has more than one."""
