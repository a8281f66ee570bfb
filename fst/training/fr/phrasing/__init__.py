"""Learns French phrasing."""
