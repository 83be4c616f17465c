/** The map and its tools, and long lists. */

import { gaps } from "./gaps.js";

export const en = {
  map: {
    label: "Map. The arrow keys move it.",
    layersLabel: "Layers",
    layers: {
      arrests: "Arrests",
      origins: "Origins",
      clusters: "Destinations",
      flows: "Routes",
      areas: "Watched areas",
    },
    layerHints: {
      clusters: "Destinations are the places that smugglers head for, found by grouping the arrests.",
      areas: "A watched area is the ground that a patrol can watch from its post.",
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
    border: "Border (approximate)",
    crowdedPost: "Post; zoom in for more",
    findFirst: "Find a town to go to your border, or load a file of posts.",
    find: "Find a town or a post",
    searching: "Looking for towns…",
    notFound: "No post or town has that name.",
    noTowns: "The service is not answering, so towns cannot be found.",
    people: gaps((many) => `${many} people`),
    credit: "Borders and coasts: GSHHG (LGPL). Towns: GeoNames (CC BY 4.0).",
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
      clusters: "Destinos",
      flows: "Rutas",
      areas: "Áreas vigiladas",
    },
    layerHints: {
      clusters:
        "Los destinos son los lugares adonde van los traficantes, hallados al agrupar las detenciones.",
      areas: "Un área vigilada es el terreno que una patrulla ve desde su puesto.",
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
    border: "Frontera (aproximada)",
    crowdedPost: "Puesto; acerque el mapa",
    findFirst: "Busque una localidad para ir a su frontera, o cargue un archivo de puestos.",
    find: "Buscar localidad o puesto",
    searching: "Buscando localidades…",
    notFound: "Ningún puesto ni localidad se llama así.",
    noTowns: "El servicio no responde, así que no se pueden buscar localidades.",
    people: (many) => `${many} habitantes`,
    credit: "Fronteras y costas: GSHHG (LGPL). Localidades: GeoNames (CC BY 4.0).",
  },
};
