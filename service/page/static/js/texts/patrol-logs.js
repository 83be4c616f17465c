/** A unit's own logs of past watches. */

import { gaps, notice } from "./gaps.js";

export const en = {
  logs: {
    title: "Old patrol logs",
    hint: "Optional. A table of post, date, hours and findings shows how long each post was watched, which arrests do not. Include the nights when nothing was seen.",
    add: "Add a patrol log",
    counts: gaps((watches, posts, found) => `Watches: ${watches}. Posts: ${posts}. Findings: ${found}`),
    columns: gaps((names) => `Only these columns were kept: ${names}.`),
    firstRow: gaps((row) => `The first is row ${row}.`),
    whichOrder: gaps((name) => `The dates in ${name} can be read in two ways. Which is right?`),
    orders: { day_first: "The day comes first", month_first: "The month comes first" },
  },
  fields: { patrol_log_ids: "Patrol logs" },
  problems: {
    log_columns_not_found:
      "A log needs columns headed post, date and findings. In place of findings, it can have a column for each crime.",
    no_watches:
      "No row of this log could be used. Its posts must have the names that they have in the region.",
  },
  notices: {
    log_post_unknown: notice(
      ({ count }) => `Rows skipped because their post is not in the region: ${count}.`,
    ),
    log_date_unread: notice(
      ({ count }) => `Rows skipped for a missing, unreadable or future date: ${count}.`,
    ),
    log_hours_unread: notice(({ count }) => `Rows skipped because their hours cannot be read: ${count}.`),
    log_not_counted: notice(
      ({ count }) => `Rows skipped because nobody was on post, or nobody counted: ${count}.`,
    ),
    log_without_hours: notice(
      ({ count }) => `Watches without hours, which count as a whole night: ${count}.`,
    ),
    log_without_quiet_watches: notice(
      () => "Every watch found something. If the log leaves out quiet nights, it will mislead.",
    ),
    log_crime_unknown: notice(
      ({ count }) => `Rows whose crime is not in the region, and is not counted: ${count}.`,
    ),
    log_crime_uncounted: notice(({ crime }) => `No column counts ${crime}, so the log says nothing of it.`),
    log_crimes_unsorted: notice(
      ({ count }) =>
        `Findings of no named crime, shared among the crimes as each post's arrests are: ${count}.`,
    ),
  },
};

/** @type {typeof en} */
export const es = {
  logs: {
    title: "Libros de patrullaje anteriores",
    hint: "Opcional. Una tabla de puesto, fecha, horas y hallazgos dice cuánto se vigiló cada puesto, lo que las detenciones no dicen. Incluya las noches sin novedad.",
    add: "Agregar un libro de patrullaje",
    counts: (watches, posts, found) => `Turnos: ${watches}. Puestos: ${posts}. Hallazgos: ${found}`,
    columns: (names) => `Solo se guardaron estas columnas: ${names}.`,
    firstRow: (row) => `La primera es la fila ${row}.`,
    whichOrder: (name) => `Las fechas de ${name} se pueden leer de dos maneras. ¿Cuál es la correcta?`,
    orders: { day_first: "Primero el día", month_first: "Primero el mes" },
  },
  fields: { patrol_log_ids: "Libros de patrullaje" },
  problems: {
    log_columns_not_found:
      "Un libro necesita columnas tituladas puesto, fecha y hallazgos. En vez de hallazgos, puede tener una columna por delito.",
    no_watches:
      "No se pudo usar ninguna fila de este libro. Sus puestos deben llamarse igual que en la región.",
  },
  notices: {
    log_post_unknown: ({ count }) => `Filas omitidas porque su puesto no está en la región: ${count}.`,
    log_date_unread: ({ count }) => `Filas omitidas por una fecha ausente, ilegible o futura: ${count}.`,
    log_hours_unread: ({ count }) => `Filas omitidas porque sus horas no se pueden leer: ${count}.`,
    log_not_counted: ({ count }) =>
      `Filas omitidas porque nadie estuvo en el puesto, o nadie contó: ${count}.`,
    log_without_hours: ({ count }) => `Turnos sin horas, que cuentan como una noche entera: ${count}.`,
    log_without_quiet_watches: () =>
      "Todos los turnos tienen hallazgos. Si el libro omite las noches sin novedad, inducirá a error.",
    log_crime_unknown: ({ count }) => `Filas cuyo delito no está en la región, y no se cuenta: ${count}.`,
    log_crime_uncounted: ({ crime }) =>
      `Ninguna columna cuenta ${crime}, así que el libro no dice nada de ese delito.`,
    log_crimes_unsorted: ({ count }) =>
      `Hallazgos sin delito indicado, repartidos como las detenciones de cada puesto: ${count}.`,
  },
};
