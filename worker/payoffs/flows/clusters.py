"""A crime's destinations: k-means clusters of its arrests."""

import numpy as np
from pyproj import Proj
from sklearn.cluster import KMeans
from threadpoolctl import threadpool_limits

from schemas.estimate.models import Destination
from schemas.game.models import Location
from worker.incidents.grid import cells_of, means
from worker.payoffs.geodesy import Floats, centre

STARTS = 10
CLUSTERED_POINTS = 20_000  # more are merged on a grid first; the centres still come from every arrest


class ArrestPlaces:
    """Where one crime's arrests were made, ready to be clustered any number of times."""

    def __init__(self, crime: str, lat: Floats, lon: Floats, weights: Floats) -> None:
        self.crime = crime
        self.place_count = 0
        if not len(lat):
            return
        # Sorted, so that the order of rows and of sets cannot change even the last digit.
        order = np.lexsort((weights, lon, lat))
        lat, lon, weights = lat[order], lon[order], weights[order]
        middle = centre(lat, lon)
        self._projection = Proj(proj="aeqd", lat_0=middle.lat, lon_0=middle.lon, ellps="WGS84")
        x, y = self._projection(lon, lat)
        cell, _ = cells_of(lat, lon, CLUSTERED_POINTS)
        self._points = np.column_stack([means(cell, x, weights), means(cell, y, weights)])
        self._weights = np.bincount(cell, weights).astype(np.float64)
        self._incidents = np.bincount(cell)
        self.place_count = len(self._points)

    def destinations(self, clusters: int, seed: int) -> list[Destination]:
        """Heaviest first. There are fewer than `clusters` if there are fewer distinct places."""
        if not self.place_count:
            return []
        cluster = np.arange(self.place_count)
        if self.place_count > clusters:
            with threadpool_limits(1):  # threads add up in no fixed order
                search = KMeans(clusters, n_init=STARTS, random_state=seed)
                labels = search.fit_predict(self._points, sample_weight=self._weights)
            cluster = np.unique(labels, return_inverse=True)[1]
        x, y = (means(cluster, axis, self._weights) for axis in self._points.T)
        lon, lat = self._projection(x, y, inverse=True)
        weights, incidents = np.bincount(cluster, self._weights), np.bincount(cluster, self._incidents)
        return [
            Destination(
                crime=self.crime,
                location=Location(round(float(lat[index]), 9), round(float(lon[index]), 9)),
                incidents=int(incidents[index]),
                weight=float(weights[index]),
            )
            for index in np.lexsort((lon, lat, -weights))
        ]
