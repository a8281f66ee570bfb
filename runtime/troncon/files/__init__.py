"""Users' files: text however it was saved on the way in, whole files or none on the way out."""
