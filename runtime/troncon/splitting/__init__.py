"""Cut text into pieces that a voice can take, as the text arrives."""

from troncon.splitting.splitter import Splitter

__all__ = ["Splitter"]
