/** The Risk step: the estimate and its assumptions. */

import { gaps, notice } from "./gaps.js";

export const en = {
  risk: {
    title: "Where the risk lies",
    lead: "Ronda weighs the arrests near each post against the likely routes through it, and tests the result on records that it kept hidden.",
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
        `How strictly smugglers keep to their best route: at 0 they spread evenly over all posts, and ${usual} is usual.`,
    ),
    clustersHint: gaps(
      (usual) =>
        `How many places smugglers head for, which Ronda finds by grouping the arrests; ${usual} is usual.`,
    ),
    clustersOf: gaps((crime) => `Destinations for ${crime}`),
    weekdays: {
      evident: "Where the arrests clearly show it",
      always: "Always, as the arrests fall",
      never: "Never: all nights alike",
    },
    halfLifeHints: {
      flow: "Leave it empty for old and new arrests to count alike.",
      learned: "Leave it empty for Ronda to choose what predicts best.",
    },
    method: "How to estimate",
    methods: { learned: "Learned from the evidence", flow: "Routes alone" },
    methodHints: {
      learned:
        "Weighs the routes against the arrests near each post, by how well each predicts. It needs no roads.",
      flow: "Traces routes from each crime's origins to the places of arrest, by the roads near each post.",
    },
    noSector: "None",
    sectorHint:
      "Reports say how long each post was watched, so a post does not look risky just because police went there often.",
    dates: { first_date: "Use records from", last_date: "Up to" },
    distanceHint: "Leave it empty to drop only stray points.",
  },
  fields: {
    max_distance_km: "Greatest distance from a post (km)",
    sector_id: "Learn from the reports of",
    rationality: "Route choice",
    clusters: "Destinations for each crime",
    crime_clusters: "Destinations",
    half_life_days: "Days after which an arrest counts half",
    weekday_weights: "Favour the busier nights of the week",
  },
  faults: {
    noOrigins: "Routes alone need origins for every crime. Add them, or choose the learned method.",
    beforeFirstDate: "This is before the first date.",
  },
  jobs: {
    estimate: "Estimating the risk…",
  },
  problems: {
    none_between: "No arrest lies between those dates. Change them in the Risk step.",
    source_deleted: "The region or the arrests behind this estimate have been deleted. Estimate again.",
    nothing_to_estimate: "A plan needs crimes and arrests. Add them in the first two steps.",
    no_incidents: "No arrest matches the region. Check the crime labels and the coordinate columns.",
    no_dates: "That option needs arrests with dates.",
  },
  notices: {
    unmatched_labels: notice(
      ({ count }) =>
        `Arrests left out because their label has no crime: ${count}. To count them, give the label a crime in the Arrests step.`,
    ),
    far_incidents: notice(
      ({ count }) =>
        `Arrests left out as too far from every post: ${count}. To count them, raise the greatest distance below.`,
    ),
    swapped_coordinates: notice(
      ({ count }) =>
        `Arrests left out because latitude and longitude seem swapped: ${count}. To count them, correct the file or its columns.`,
    ),
    wrong_sign_coordinates: notice(
      ({ count }) =>
        `Arrests left out because a coordinate seems to have the wrong sign: ${count}. South and west are negative; correct the file.`,
    ),
    repeated_incidents: notice(
      ({ count }) => `Arrests that are in more than one file, and were counted once: ${count}.`,
    ),
    undated_incidents: notice(
      ({ count }) =>
        `Arrests without a date: ${count}. They count as of middling age, and on no weekday. Check the date column.`,
    ),
    undated_left_out: notice(
      ({ count }) =>
        `Arrests left out because they may not lie between the dates: ${count}. To count them, clear the dates below.`,
    ),
    short_half_life: notice(
      () => "Arrests age so fast that only a few count. Raise the days after which one counts half.",
    ),
    no_incidents: notice(
      ({ crime }) =>
        `There are no arrests for ${crime}. The plan will all but ignore it. Check its labels in the Arrests step.`,
    ),
    few_points: notice(
      ({ crime, count }) =>
        `${crime} has too few places of arrest for that many destinations, so it gets ${count}. Its routes are a rough guess until you add arrests.`,
    ),
    no_reports: notice(
      () =>
        "That sector has no reports that count crossings at these posts and dates, so the risk rests on arrests alone. Estimate again when patrols have reported.",
    ),
    maybe_reported: notice(
      ({ count }) =>
        `Undated arrests near posts where patrols saw the same crime: ${count}. Any that are also in a report count twice. Give them dates.`,
    ),
    unmatched_reports: notice(
      ({ count }) =>
        `Reports that name a post or a crime that this region lacks: ${count}. That part was left out. Check that this is the right sector.`,
    ),
    no_road: notice(({ post, count }) =>
      post
        ? `No road crosses the watched area of ${post}, so it gets the least risk. If people cross there on foot, choose the learned method.`
        : `Watched areas that no road crosses: ${count}. Every post gets the same risk, whatever the arrests say. Choose the learned method, or add roads.`,
    ),
  },
};

/** @type {typeof en} */
export const es = {
  risk: {
    title: "Dónde está el riesgo",
    lead: "Ronda pondera las detenciones cercanas a cada puesto frente a las rutas probables que pasan por él, y prueba el resultado con registros que mantuvo ocultos.",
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
      `Cuánto se apegan los traficantes a su mejor ruta: con 0 se reparten por igual entre los puestos, y lo habitual es ${usual}.`,
    clustersHint: (usual) =>
      `A cuántos lugares van los traficantes, que Ronda halla al agrupar las detenciones; lo habitual es ${usual}.`,
    clustersOf: (crime) => `Destinos para ${crime}`,
    weekdays: {
      evident: "Si las detenciones lo muestran claramente",
      always: "Siempre, según las detenciones",
      never: "Nunca: todas las noches por igual",
    },
    halfLifeHints: {
      flow: "Déjelo vacío para que las detenciones antiguas y las recientes valgan lo mismo.",
      learned: "Déjelo vacío para que Ronda elija lo que predice mejor.",
    },
    method: "Cómo estimar",
    methods: { learned: "Aprendido de la evidencia", flow: "Solo rutas" },
    methodHints: {
      learned:
        "Pondera las rutas frente a las detenciones cercanas a cada puesto, según lo bien que predicen. No necesita caminos.",
      flow: "Traza rutas desde los orígenes de cada delito hasta los lugares de detención, según los caminos cercanos a cada puesto.",
    },
    noSector: "Ninguno",
    sectorHint:
      "Los partes dicen cuánto se vigiló cada puesto, para que no parezca riesgoso solo porque la policía iba a menudo.",
    dates: { first_date: "Usar registros desde", last_date: "Hasta" },
    distanceHint: "Déjelo vacío para excluir solo puntos aislados.",
  },
  fields: {
    max_distance_km: "Distancia máxima a un puesto (km)",
    sector_id: "Aprender de los partes de",
    rationality: "Elección de ruta",
    clusters: "Destinos por delito",
    crime_clusters: "Destinos",
    half_life_days: "Días tras los que una detención vale la mitad",
    weekday_weights: "Favorecer las noches de la semana con más cruces",
  },
  faults: {
    noOrigins: "Para usar solo rutas, cada delito necesita orígenes. Agréguelos o elija el método aprendido.",
    beforeFirstDate: "Es anterior a la primera fecha.",
  },
  jobs: {
    estimate: "Estimando el riesgo…",
  },
  problems: {
    none_between: "No hay detenciones entre esas fechas. Cámbielas en el paso Riesgo.",
    source_deleted: "Se borró la región o las detenciones de esta estimación. Estime de nuevo.",
    nothing_to_estimate: "Un plan necesita delitos y detenciones. Agréguelos en los dos primeros pasos.",
    no_incidents:
      "Ninguna detención corresponde a la región. Revise las etiquetas de delito y las columnas de coordenadas.",
    no_dates: "Esa opción necesita detenciones con fecha.",
  },
  notices: {
    unmatched_labels: ({ count }) =>
      `Detenciones excluidas porque su etiqueta no tiene delito: ${count}. Para contarlas, asigne un delito a la etiqueta en el paso Detenciones.`,
    far_incidents: ({ count }) =>
      `Detenciones excluidas por estar muy lejos de todos los puestos: ${count}. Para contarlas, suba la distancia máxima, más abajo.`,
    swapped_coordinates: ({ count }) =>
      `Detenciones excluidas porque la latitud y la longitud parecen invertidas: ${count}. Para contarlas, corrija el archivo o sus columnas.`,
    wrong_sign_coordinates: ({ count }) =>
      `Detenciones excluidas porque una coordenada parece tener el signo equivocado: ${count}. El sur y el oeste son negativos; corrija el archivo.`,
    repeated_incidents: ({ count }) =>
      `Detenciones que están en más de un archivo y se contaron una vez: ${count}.`,
    undated_incidents: ({ count }) =>
      `Detenciones sin fecha: ${count}. Cuentan con una antigüedad media y en ningún día de la semana. Revise la columna de fecha.`,
    undated_left_out: ({ count }) =>
      `Detenciones excluidas porque quizá no están entre las fechas: ${count}. Para contarlas, borre las fechas, más abajo.`,
    short_half_life: () =>
      "Las detenciones pierden peso tan rápido que cuentan muy pocas. Suba los días tras los que valen la mitad.",
    no_incidents: ({ crime }) =>
      `No hay detenciones por ${crime}. El plan casi no lo tomará en cuenta. Revise sus etiquetas en el paso Detenciones.`,
    few_points: ({ crime, count }) =>
      `${crime} tiene pocos lugares de detención para tantos destinos, así que queda con ${count}. Sus rutas son inciertas hasta que agregue detenciones.`,
    no_reports: () =>
      "Ese sector no tiene partes que cuenten cruces en estos puestos y fechas, así que el riesgo se basa solo en detenciones. Estime de nuevo cuando las patrullas hayan informado.",
    maybe_reported: ({ count }) =>
      `Detenciones sin fecha cerca de puestos donde las patrullas vieron el mismo delito: ${count}. Las que también estén en un parte cuentan dos veces. Póngales fecha.`,
    unmatched_reports: ({ count }) =>
      `Partes que nombran un puesto o un delito que esta región no tiene: ${count}. Esa parte se excluyó. Revise que sea el sector correcto.`,
    no_road: ({ post, count }) =>
      post
        ? `Ningún camino cruza el área vigilada de ${post}, así que recibe el menor riesgo. Si allí se cruza a pie, elija el método aprendido.`
        : `Áreas vigiladas que ningún camino cruza: ${count}. Todos los puestos reciben el mismo riesgo, digan lo que digan las detenciones. Elija el método aprendido o agregue caminos.`,
  },
};
