"""The phrasing and melody of FipsVox (Goldman, Gaudinat, Nerima and Wehrli, 2001), section 4."""
