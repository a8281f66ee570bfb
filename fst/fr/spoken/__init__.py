"""What is said for each French token."""
