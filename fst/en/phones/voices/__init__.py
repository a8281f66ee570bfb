"""The alphabets that neural voices were trained on: those of espeak-ng and of misaki."""
