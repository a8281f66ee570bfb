"""French grammars."""
