"""A stored schedule, filtered and written as JSON, CSV, xlsx, iCalendar or GeoJSON."""
