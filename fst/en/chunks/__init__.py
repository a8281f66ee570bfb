"""A deterministic shallow parse, in the role that Fidditch has in the Bell Labs system."""
