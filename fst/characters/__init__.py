"""Byte-level stages that every language shares."""
