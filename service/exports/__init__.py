"""A schedule or a sector's orders, filtered and written as JSON, CSV, xlsx, iCalendar, GeoJSON or PDF."""
