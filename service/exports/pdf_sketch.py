"""Draws a post's small map on a sheet."""

from itertools import pairwise

from reportlab.pdfgen.canvas import Canvas

from schemas.sector.models import Sketch
from service.exports.typesetting import REGULAR, lines

INK, MUTED, RULE, ALERT = "#16222e", "#546372", "#c4ccd4", "#a8261b"
_SIZE = 6.5


def draw_sketch(canvas: Canvas, sketch: Sketch, left: float, bottom: float, side: float) -> None:
    half = side / 2
    scale = half / sketch.reach_km
    canvas.saveState()
    canvas.translate(left + half, bottom + half)
    canvas.setStrokeColor(RULE)
    canvas.rect(-half, -half, side, side)
    canvas.setStrokeColor(MUTED)
    for road in sketch.roads:
        canvas.lines([(x * scale, y * scale, u * scale, v * scale) for (x, y), (u, v) in pairwise(road)])
    canvas.setFont(REGULAR, _SIZE)
    canvas.setFillColor(INK)
    for station in sketch.stations:
        x, y = station.east_km * scale, station.north_km * scale
        canvas.rect(x - 2, y - 2, 4, 4, stroke=0, fill=1)
        write = canvas.drawRightString if x > 0 else canvas.drawString
        for line in lines(station.name, REGULAR, _SIZE, half + abs(x) - 4, 1):
            write(x, y + 4 if y < half - 12 else y - 9, line)
    canvas.drawRightString(half - 3, half - 9, "N \N{UPWARDS ARROW}")
    canvas.drawString(-half + 4, -half + 7, f"{sketch.scale_km:g} km")
    canvas.rect(-half + 4, -half + 3, sketch.scale_km * scale, 1.5, stroke=0, fill=1)
    canvas.setFillColor(ALERT)
    canvas.circle(0, 0, 3.5, stroke=0, fill=1)
    canvas.restoreState()
