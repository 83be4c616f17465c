"""An incident set as a bounded number of points for a map."""

import numpy as np

from schemas.common import limits
from schemas.incidents.models import CrimePoints, IncidentPoints
from worker.incidents.grid import cells_of, means
from worker.incidents.records import Incidents


def map_points(incidents: Incidents, most: int = limits.MAP_POINTS) -> IncidentPoints:
    records = incidents.records
    cell, side = cells_of(records["lat"], records["lon"], most, records["label"])
    lat, lon = means(cell, records["lat"]).round(5), means(cell, records["lon"]).round(5)
    counts = np.bincount(cell)
    label = np.empty_like(counts)
    label[cell] = records["label"]
    edges = np.searchsorted(label, np.arange(len(incidents.labels) + 1))
    crimes = tuple(
        CrimePoints(crime=crime, lat=lat[own].tolist(), lon=lon[own].tolist(), incidents=counts[own].tolist())
        for crime, own in zip(incidents.labels, map(slice, edges, edges[1:]), strict=True)
    )
    return IncidentPoints(cell_degrees=side, crimes=crimes)
