"""The notation that grammars are written in. docs/rules.md is its manual."""
