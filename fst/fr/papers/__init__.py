"""What exists only to reproduce a paper. The default grammar takes nothing from here."""
