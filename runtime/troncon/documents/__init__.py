"""What comes in: the text of a document, and the way back from each word to its source."""

TEXT = "text"
AUTO = "auto"
INPUT_FORMATS = (AUTO, TEXT, "markdown", "html", "ssml", "epub", "srt", "vtt")
