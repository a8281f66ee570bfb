"""The rules that pick each token's reading."""
