"""Neural models that turn symbols into sound, and where their files are found."""
