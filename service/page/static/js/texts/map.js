/** The map and its tools. */

export const en = {
  map: {
    label: "Map. The arrow keys move it.",
    layersLabel: "Layers",
    layers: {
      arrests: "Arrests",
      origins: "Origins",
      clusters: "Clusters",
      flows: "Routes",
      areas: "Action areas",
    },
    zoomIn: "Zoom in",
    zoomOut: "Zoom out",
    fit: "Show all posts",
    placing: "Click the map where it goes.",
    placeAtCentre: "Place at the centre",
    noPlaces: "These posts have no coordinates, so there is nothing to draw.",
    possiblePair: "Possible pair",
    fixedPair: "Fixed pair",
    road: "Road",
  },
};

/** @type {typeof en} */
export const es = {
  map: {
    label: "Mapa. Se mueve con las flechas del teclado.",
    layersLabel: "Capas",
    layers: {
      arrests: "Detenciones",
      origins: "Orígenes",
      clusters: "Grupos",
      flows: "Rutas",
      areas: "Áreas de acción",
    },
    zoomIn: "Acercar",
    zoomOut: "Alejar",
    fit: "Ver todos los puestos",
    placing: "Haga clic en el lugar del mapa.",
    placeAtCentre: "Poner en el centro",
    noPlaces: "Estos puestos no tienen coordenadas, así que no hay nada que dibujar.",
    possiblePair: "Pareja posible",
    fixedPair: "Pareja fija",
    road: "Camino",
  },
};
