"""Learns the alphabets of espeak-ng and misaki from what they write."""
