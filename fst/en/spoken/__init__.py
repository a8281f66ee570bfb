"""What is said for each English token."""
