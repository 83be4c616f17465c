/** The Schedule step, and its printed sheets. */

import { counted, gaps } from "./gaps.js";

export const en = {
  schedule: {
    title: "The schedule",
    mine: "My shifts",
    secret: "A schedule works only while it is secret. Share it with those who patrol, and nobody else.",
    emptyTitle: "No schedule yet",
    emptyText: "A schedule is drawn from a plan, so make the plan first.",
    readerEmpty: "Your shifts will appear here once a planner has drawn a schedule.",
    nights: "Nights to schedule",
    keepNights: "Keep pairs for (nights)",
    draw: "Draw a schedule",
    drawAgain: "Draw again",
    drawHint:
      "Every draw follows the plan. Drawing until you like the result makes patrols easier to predict.",
    varies: counted(
      (shifts) => `A pair's number of shifts may vary by up to ${shifts} a week, with the same average.`,
    ),
    patterned:
      "These shifts were drawn the old way, and follow a pattern that a lookout can learn. Draw them again.",
    show: "Show the shifts of",
    allPrecincts: "All precincts",
    formats: { xlsx: "Excel", csv: "CSV", ics: "Calendar", geojson: "GeoJSON" },
    download: gaps((format) => `Download: ${format}`),
    print: "Print",
    sheet: "Night patrols",
    sheetOf: gaps((precinct) => `Night patrols: ${precinct}`),
    hours: gaps((start, end, zone) => `Shifts run from ${start} to ${end} (${zone})`),
    drawn: gaps((when, reference) => `Drawn ${when}, ref. ${reference}`),
    week: counted((number) => `Week ${number}`),
    weekFrom: counted((number, start) => `Week ${number}, from ${start}`),
    noShifts: "No shifts this week.",
    position: "Latitude, longitude",
    earlier: "Earlier",
    later: "Later",
    page: gaps((first, last, total) => `Weeks ${first} to ${last} of ${total}`),
    confidential: "Confidential",
  },
  fields: {
    periods: "Weeks to schedule",
    pairing_periods: "Keep pairs for (weeks)",
    shift_spread: "A week's shifts may vary by",
    start_date: "First night",
    timezone: "Time zone",
    shift_start: "Shift starts",
    shift_end: "Shift ends",
  },
  jobs: {
    schedule: "Drawing the schedule…",
  },
  faults: {
    timeZone: "The service does not know this time zone.",
  },
};

/** @type {typeof en} */
export const es = {
  schedule: {
    title: "Los turnos",
    mine: "Mis turnos",
    secret:
      "Los turnos solo sirven mientras sean secretos. Compártalos con quienes patrullan y con nadie más.",
    emptyTitle: "Aún no hay turnos",
    emptyText: "Los turnos se sortean a partir de un plan; calcúlelo primero.",
    readerEmpty: "Sus turnos aparecerán aquí cuando un planificador los haya sorteado.",
    nights: "Noches a programar",
    keepNights: "Mantener parejas (noches)",
    draw: "Sortear los turnos",
    drawAgain: "Sortear de nuevo",
    drawHint:
      "Todo sorteo respeta el plan. Repetirlo hasta que guste el resultado hace más predecibles las patrullas.",
    varies: (shifts) =>
      `Los turnos de una pareja pueden variar hasta en ${shifts} por semana, con el mismo promedio.`,
    patterned:
      "Estos turnos se sortearon del modo antiguo y siguen un patrón que un vigía puede descubrir. Sortéelos de nuevo.",
    show: "Ver los turnos de",
    allPrecincts: "Todas las comisarías",
    formats: { xlsx: "Excel", csv: "CSV", ics: "Calendario", geojson: "GeoJSON" },
    download: (format) => `Descargar: ${format}`,
    print: "Imprimir",
    sheet: "Patrullas nocturnas",
    sheetOf: (precinct) => `Patrullas nocturnas: ${precinct}`,
    hours: (start, end, zone) => `Turnos de ${start} a ${end} (${zone})`,
    drawn: (when, reference) => `Sorteo del ${when}, ref. ${reference}`,
    week: (number) => `Semana ${number}`,
    weekFrom: (number, start) => `Semana ${number}, desde el ${start}`,
    noShifts: "Sin turnos esta semana.",
    position: "Latitud, longitud",
    earlier: "Anteriores",
    later: "Siguientes",
    page: (first, last, total) => `Semanas ${first} a ${last} de ${total}`,
    confidential: "Reservado",
  },
  fields: {
    periods: "Semanas a programar",
    pairing_periods: "Mantener parejas (semanas)",
    shift_spread: "Variación de turnos por semana",
    start_date: "Primera noche",
    timezone: "Zona horaria",
    shift_start: "Inicio del turno",
    shift_end: "Fin del turno",
  },
  jobs: {
    schedule: "Sorteando los turnos…",
  },
  faults: {
    timeZone: "El servicio no conoce esta zona horaria.",
  },
};
