"""From the cells kept of an arrest file to places, dates and crimes."""
