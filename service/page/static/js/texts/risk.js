/** The Risk step: the estimate and its assumptions. */

import { gaps, notice } from "./gaps.js";

export const en = {
  risk: {
    title: "Where the risk lies",
    lead: "Ronda traces likely routes from each crime's origins to the places of arrest, and weighs what passes each post.",
    emptyTitle: "Nothing to estimate from",
    emptyText: "The risk is estimated from arrests, so upload some first.",
    estimate: "Estimate the risk",
    estimateAgain: "Estimate again",
    stale: "The region, the arrests or the assumptions have changed since this was estimated.",
    reopened: "These figures are those of the plan that you reopened.",
    share: "Share of the risk",
    basis: gaps((many) => `From ${many} arrests. Choose a post to see what is at stake there.`),
    choosePost: "Choose a post to see what is at stake there.",
    assumptions: "Assumptions",
    rationalityHint: gaps(
      (usual) =>
        `At 0, smugglers spread evenly over all posts. Higher, they crowd onto short routes with many roads. ${usual} is usual.`,
    ),
    clustersHint: gaps((usual) => `Arrests are grouped into this many destinations. ${usual} is usual.`),
    clustersOf: gaps((crime) => `Clusters for ${crime}`),
    halfLifeHint: "Leave it empty for old and new arrests to count alike.",
  },
  fields: {
    rationality: "Preference for the best routes (λ)",
    clusters: "Clusters of arrests for each crime",
    crime_clusters: "Clusters",
    half_life_days: "Days after which an arrest counts half",
    weekday_weights: "Learn which weekdays are busier",
  },
  jobs: {
    estimate: "Estimating the risk…",
  },
  problems: {
    source_deleted: "The region or the arrests behind this estimate have been deleted. Estimate again.",
    nothing_to_estimate: "A plan needs crimes and arrests. Add them in the first two steps.",
    no_incidents: "No arrest matches the region. Check the crime labels and the coordinate columns.",
    no_dates: "That option needs arrests with dates.",
  },
  notices: {
    unmatched_labels: notice(({ count }) => `Arrests left out because their label has no crime: ${count}.`),
    far_incidents: notice(({ count }) => `Arrests left out as too far from every post: ${count}.`),
    swapped_coordinates: notice(
      ({ count }) => `Arrests left out because latitude and longitude seem swapped: ${count}.`,
    ),
    wrong_sign_coordinates: notice(
      ({ count }) => `Arrests left out because a coordinate seems to have the wrong sign: ${count}.`,
    ),
    repeated_incidents: notice(
      ({ count }) => `Arrests that seem to be in more than one file, and count each time: ${count}.`,
    ),
    undated_incidents: notice(({ count }) => `Arrests without a date: ${count}.`),
    short_half_life: notice(
      () => "Arrests age so fast that only a few count. Raise the days after which one counts half.",
    ),
    no_incidents: notice(({ crime }) => `There are no arrests for ${crime}.`),
    few_points: notice(
      ({ crime, count }) =>
        `${crime} has too few places of arrest for that many clusters, so it gets ${count}.`,
    ),
    no_road: notice(({ post, count }) =>
      post
        ? `No road crosses the area of ${post}, so it gets the least risk.`
        : `Areas that no road crosses: ${count}.`,
    ),
  },
};

/** @type {typeof en} */
export const es = {
  risk: {
    title: "Dónde está el riesgo",
    lead: "Ronda traza las rutas probables desde los orígenes de cada delito hasta los lugares de detención, y pondera lo que pasa por cada puesto.",
    emptyTitle: "No hay datos para estimar",
    emptyText: "El riesgo se estima a partir de las detenciones; súbalas primero.",
    estimate: "Estimar el riesgo",
    estimateAgain: "Estimar de nuevo",
    stale: "La región, las detenciones o los supuestos cambiaron después de esta estimación.",
    reopened: "Estas cifras son las del plan que volvió a abrir.",
    share: "Parte del riesgo",
    basis: (many) => `Según ${many} detenciones. Elija un puesto para ver qué está en juego.`,
    choosePost: "Elija un puesto para ver qué está en juego.",
    assumptions: "Supuestos",
    rationalityHint: (usual) =>
      `Con 0, los traficantes se reparten por igual entre los puestos. Con más, se concentran en rutas cortas y con muchos caminos. Lo habitual es ${usual}.`,
    clustersHint: (usual) =>
      `Las detenciones se agrupan en esta cantidad de destinos. Lo habitual es ${usual}.`,
    clustersOf: (crime) => `Grupos para ${crime}`,
    halfLifeHint: "Déjelo vacío para que las detenciones antiguas y las recientes valgan lo mismo.",
  },
  fields: {
    rationality: "Preferencia por las mejores rutas (λ)",
    clusters: "Grupos de detenciones por delito",
    crime_clusters: "Grupos",
    half_life_days: "Días tras los que una detención vale la mitad",
    weekday_weights: "Aprender qué días de la semana hay más cruces",
  },
  jobs: {
    estimate: "Estimando el riesgo…",
  },
  problems: {
    source_deleted: "Se borró la región o las detenciones de esta estimación. Estime de nuevo.",
    nothing_to_estimate: "Un plan necesita delitos y detenciones. Agréguelos en los dos primeros pasos.",
    no_incidents:
      "Ninguna detención corresponde a la región. Revise las etiquetas de delito y las columnas de coordenadas.",
    no_dates: "Esa opción necesita detenciones con fecha.",
  },
  notices: {
    unmatched_labels: ({ count }) => `Detenciones excluidas porque su etiqueta no tiene delito: ${count}.`,
    far_incidents: ({ count }) => `Detenciones excluidas por estar muy lejos de todos los puestos: ${count}.`,
    swapped_coordinates: ({ count }) =>
      `Detenciones excluidas porque la latitud y la longitud parecen invertidas: ${count}.`,
    wrong_sign_coordinates: ({ count }) =>
      `Detenciones excluidas porque una coordenada parece tener el signo equivocado: ${count}.`,
    repeated_incidents: ({ count }) =>
      `Detenciones que parecen estar en más de un archivo y cuentan cada vez: ${count}.`,
    undated_incidents: ({ count }) => `Detenciones sin fecha: ${count}.`,
    short_half_life: () =>
      "Las detenciones pierden peso tan rápido que cuentan muy pocas. Suba los días tras los que valen la mitad.",
    no_incidents: ({ crime }) => `No hay detenciones por ${crime}.`,
    few_points: ({ crime, count }) =>
      `${crime} tiene pocos lugares de detención para tantos grupos, así que queda con ${count}.`,
    no_road: ({ post, count }) =>
      post
        ? `Ningún camino cruza el área de ${post}, así que recibe el menor riesgo.`
        : `Áreas que ningún camino cruza: ${count}.`,
  },
};
