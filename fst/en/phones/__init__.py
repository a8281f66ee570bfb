"""English pronunciation: the dictionary, letter-to-sound, words in context, and alphabets."""
