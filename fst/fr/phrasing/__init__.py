"""The default grammar's phrasing: syntax weighed against rhythm."""
