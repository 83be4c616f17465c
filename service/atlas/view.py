"""The part of the world that a map shows."""

from dataclasses import dataclass

PIXELS = 2000  # across the longer side; the page asks for more than it shows


@dataclass(frozen=True)
class View:
    """In degrees. Across the antimeridian, longitudes run on past ±180."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def parse(cls, text: str) -> "View":
        """From `west,south,east,north`. Raises ValueError."""
        west, south, east, north = map(float, text.split(","))
        if not (-540 <= west < east <= 540 and -90 <= south < north <= 90):
            raise ValueError(text)
        return cls(west, south, east, north)

    @property
    def pixel(self) -> float:
        """The least detail worth drawing, in degrees."""
        return max(self.east - self.west, self.north - self.south, 1e-3) / PIXELS

    def turns(self) -> list[tuple[int, "View"]]:
        """For each copy of the world in view: what to add to its longitudes, and the view in those."""
        return [
            (turn, View(self.west - turn, self.south, self.east - turn, self.north))
            for turn in (-360, 0, 360)
            if self.west < turn + 180 and turn - 180 < self.east
        ]
