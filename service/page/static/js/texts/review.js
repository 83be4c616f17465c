/** A sector's review. */

import { counted, gaps } from "./gaps.js";

export const en = {
  review: {
    title: "The review",
    emptyTitle: "Nothing to review yet",
    emptyText: "Once the first night of the orders has passed, this shows what was done and what was seen.",
    dates: { first_date: "From the night of", last_date: "To the night of" },
    lastWeeks: gaps((many) => `Last ${many} weeks`),
    run: "Review these dates",
    badDates: "Give both dates, the earlier one first.",
    compare: "Compare arrests before and after",
    files: "Arrest files",
    noFiles: "Upload an arrest file first, in the Arrests step.",
    against: "Compare with",
    justBefore: "The days just before",
    yearBefore: "The same dates a year earlier",
    sheet: gaps((sector) => `Review: ${sector}`),
    asOf: gaps((when, revision) => `Reports up to ${when} · Revision ${revision} of the orders`),
    tiles: {
      done: "of reported shifts were done as ordered",
      crossings: "crossings in all, estimated",
      met: "of those crossings were met by a patrol",
      kept: "of the plan's benefit was achieved",
    },
    outOf: gaps((part, whole) => `${part} of ${whole}`),
    span: gaps((low, high) => `${low} to ${high}`),
    likely: gaps((span) => `95% interval: ${span}`),
    cautions: {
      no_orders: gaps(() => "No night of these dates has both had orders and begun."),
      no_counts: gaps(() => "No report says what a drawn shift saw, so crossings cannot be estimated."),
      few_findings: gaps(
        (many) => `Findings: ${many}. With so few, trust the intervals and not the single figures.`,
      ),
      unreported_shifts: gaps(
        (many) =>
          `Shifts with no report: ${many}. They are taken to have gone like the others, not to have seen nothing.`,
      ),
      uncounted_shifts: gaps(
        (many) => `Reports that do not say what was seen: ${many}. They do not count as “saw nothing”.`,
      ),
      nights_without_orders: gaps(
        (many) => `Nights with no orders: ${many}. Their crossings are not estimated.`,
      ),
      never_drawn: gaps(
        (share) =>
          `On ${share} of the posts' nights no patrol could be drawn. The crossings leave those out.`,
      ),
      undated_incidents: gaps((many) => `Arrests not compared, for lack of a date: ${many}.`),
      unmatched_labels: gaps((many) => `Arrests not compared, being of other crimes: ${many}.`),
      far_incidents: gaps((many) => `Arrests not compared, being far from every post: ${many}.`),
      repeated_incidents: gaps((many) => `Arrests that are in two files, and were counted once: ${many}.`),
      nothing_to_compare: gaps(
        () =>
          "The arrest files do not reach both into these dates and into those before, so nothing is compared.",
      ),
    },

    shifts: "Ordered against done",
    ordered: "Ordered",
    outcomes: { done: "Done", moved: "Moved", missed: "Missed", unreported: "No report" },
    tally: gaps(
      (ordered, done, moved, missed, silent) =>
        `Shifts ordered: ${ordered}. Done: ${done}; moved: ${moved}; missed: ${missed}; with no report: ${silent}.`,
    ),
    others: {
      shortened: gaps((many) => `Cut short: ${many}.`),
      cancelled: gaps((many) => `Withdrawn by a planner, and not counted here: ${many}.`),
      upcoming: gaps((many) => `Still to come: ${many}.`),
    },
    byWeeks: counted((many, written) => (many === 1 ? "Shifts each week" : `Shifts every ${written} weeks`)),
    reasons: "Why shifts were missed or moved",
    mainReasons: "Main reasons",
    noReason: "No reason given",
    noneMissed: "No reported shift was missed or moved.",
    noPattern:
      "Missed and moved shifts show no pattern by post, precinct or day that a smuggler could learn.",
    predictable: "The missed shifts make the patrols predictable.",
    pattern: gaps(
      (what, away, all, share) => `${what}: ${away} of ${all} shifts missed or moved (${share}).`,
    ),
    elsewhere: gaps((share) => `Of all other shifts, ${share}.`),

    findings: "Findings for each night watched",
    findingsHint:
      "▲ and ▼ mark where patrols found clearly more or less than the estimate expected. The posts most surely busy come first.",
    more: "More than expected",
    fewer: "Less than expected",
    crime: "Crime",
    allCrimes: "All crimes",
    found: "Found",
    expected: "Expected",
    expectedKey: "Expected by the estimate",
    interval: "95% interval",
    nights: "Nights",
    discs: "Larger and darker: more found a night",
    notCounted: "Not watched, or not counted",

    crossings: "All crossings",
    crossingsHint:
      "What patrols would have seen, had they watched every post on every night. A finding counts for more where a patrol was unlikely to be sent.",
    estimated: "Estimated",
    met: "Met",
    shareMet: "Share met",
    unwatched: "Posts that nobody watched",
    unwatchedHint: "No report has a patrol there.",
    allWatched: "Every post was watched at least once.",
    neverDrawn: "Outside the estimate",
    neverDrawnHint:
      "No patrol could be drawn here, on any night or on those named, so these crossings are unknown. To include a post, check in the Patrols step that “Visit every post now and then” is ticked, and that your rules and fixed pairs let a pair reach it.",
    someNights: counted((many, written) => (many === 1 ? "1 night" : `${written} nights`)),

    worth: "What the plan was worth",
    lossHint:
      "The expected loss, out of 100 with no patrols, to smugglers who know how patrols really go out. Lower is better.",
    valueHint: "The expected value against smugglers who know how patrols really go out. Higher is better.",
    values: {
      planned: "As planned",
      ordered: "As ordered, after closures",
      if_misses_were_scattered: "If missed shifts had no pattern",
      carried_out: "As carried out",
      if_unreported_were_missed: "If no unreported shift went out",
      no_patrols: "With no patrols",
    },

    comparison: "Arrests before and after",
    comparisonHint: gaps(
      (first, last) =>
        `Arrests a day in these dates, against those from ${first} to ${last}. A line that crosses the upright one shows no clear change.`,
    ),
    before: "Before",
    after: "After",
    change: "Change",
    noneBefore: "None before",
    inDays: counted((many, written) => (many === 1 ? "in 1 day" : `in ${written} days`)),
    notCause: "This alone does not show that the patrols caused a change.",
    otherCauses:
      "Seasons, prices, other operations and how much is recorded all move these counts, and better patrols can raise them.",
  },
  jobs: {
    review: "Reviewing the reports…",
  },
};

/** @type {typeof en} */
export const es = {
  review: {
    title: "El balance",
    emptyTitle: "Aún no hay nada que evaluar",
    emptyText: "Pasada la primera noche de las órdenes, aquí verá lo que se hizo y lo que se observó.",
    dates: { first_date: "Desde la noche del", last_date: "Hasta la noche del" },
    lastWeeks: (many) => `Últimas ${many} semanas`,
    run: "Hacer el balance",
    badDates: "Indique ambas fechas, primero la más antigua.",
    compare: "Comparar las detenciones antes y después",
    files: "Archivos de detenciones",
    noFiles: "Cargue primero un archivo en el paso Detenciones.",
    against: "Comparar con",
    justBefore: "Los días anteriores",
    yearBefore: "Las mismas fechas del año anterior",
    sheet: (sector) => `Balance: ${sector}`,
    asOf: (when, revision) => `Partes hasta el ${when} · Revisión ${revision} de las órdenes`,
    tiles: {
      done: "de los turnos informados se cumplió según lo ordenado",
      crossings: "cruces en total, estimados",
      met: "de esos cruces se topó con una patrulla",
      kept: "del beneficio del plan se logró",
    },
    outOf: (part, whole) => `${part} de ${whole}`,
    span: (low, high) => `${low} a ${high}`,
    likely: (span) => `Intervalo del 95 %: ${span}`,
    cautions: {
      no_orders: () => "En estas fechas no ha comenzado ninguna noche con órdenes.",
      no_counts: () =>
        "Ningún parte dice qué vio un turno sorteado, así que no se pueden estimar los cruces.",
      few_findings: (many) =>
        `Hallazgos: ${many}. Con tan pocos, confíe en los intervalos y no en las cifras sueltas.`,
      unreported_shifts: (many) =>
        `Turnos sin parte: ${many}. Se supone que fueron como los demás, no que no vieron nada.`,
      uncounted_shifts: (many) => `Partes que no dicen qué se vio: ${many}. No cuentan como «sin novedad».`,
      nights_without_orders: (many) => `Noches sin órdenes: ${many}. Sus cruces no se estiman.`,
      never_drawn: (share) =>
        `En el ${share} de las noches de los puestos no podía sortearse una patrulla. Los cruces no las incluyen.`,
      undated_incidents: (many) => `Detenciones no comparadas por no tener fecha: ${many}.`,
      unmatched_labels: (many) => `Detenciones no comparadas por ser de otros delitos: ${many}.`,
      far_incidents: (many) => `Detenciones no comparadas por estar lejos de todo puesto: ${many}.`,
      repeated_incidents: (many) => `Detenciones que están en dos archivos y se contaron una vez: ${many}.`,
      nothing_to_compare: () =>
        "Los archivos de detenciones no abarcan a la vez estas fechas y las anteriores, así que no se compara nada.",
    },

    shifts: "Lo ordenado y lo cumplido",
    ordered: "Ordenados",
    outcomes: { done: "Cumplidos", moved: "Trasladados", missed: "No cumplidos", unreported: "Sin parte" },
    tally: (ordered, done, moved, missed, silent) =>
      `Turnos ordenados: ${ordered}. Cumplidos: ${done}; trasladados: ${moved}; no cumplidos: ${missed}; sin parte: ${silent}.`,
    others: {
      shortened: (many) => `Acortados: ${many}.`,
      cancelled: (many) => `Retirados por un planificador, que aquí no cuentan: ${many}.`,
      upcoming: (many) => `Por venir: ${many}.`,
    },
    byWeeks: (many, written) => (many === 1 ? "Turnos por semana" : `Turnos cada ${written} semanas`),
    reasons: "Por qué no se cumplieron o se trasladaron",
    mainReasons: "Motivos principales",
    noReason: "Sin motivo indicado",
    noneMissed: "Todos los turnos informados se cumplieron en su puesto.",
    noPattern:
      "Los turnos no cumplidos o trasladados no muestran un patrón por puesto, comisaría o día que un traficante pueda aprender.",
    predictable: "Los turnos no cumplidos hacen predecibles las patrullas.",
    pattern: (what, away, all, share) =>
      `${what}: ${away} de ${all} turnos no cumplidos o trasladados (${share}).`,
    elsewhere: (share) => `En los demás turnos, ${share}.`,

    findings: "Hallazgos por noche vigilada",
    findingsHint:
      "▲ y ▼ señalan dónde se halló claramente más o menos de lo que esperaba la estimación. Primero van los puestos de actividad más segura.",
    more: "Más de lo esperado",
    fewer: "Menos de lo esperado",
    crime: "Delito",
    allCrimes: "Todos los delitos",
    found: "Hallado",
    expected: "Esperado",
    expectedKey: "Esperado según la estimación",
    interval: "Intervalo del 95 %",
    nights: "Noches",
    discs: "Más grande y oscuro: más hallazgos por noche",
    notCounted: "Sin vigilar o sin conteo",

    crossings: "Todos los cruces",
    crossingsHint:
      "Lo que habrían visto las patrullas vigilando todos los puestos todas las noches. Cada hallazgo pesa más cuanto menos probable era sortear su turno.",
    estimated: "Estimados",
    met: "Vistos",
    shareMet: "Parte vista",
    unwatched: "Puestos que nadie vigiló",
    unwatchedHint: "Ningún parte sitúa allí a una patrulla.",
    allWatched: "Todos los puestos se vigilaron al menos una vez.",
    neverDrawn: "Fuera de la estimación",
    neverDrawnHint:
      "Aquí no podía sortearse una patrulla, ninguna noche o en las indicadas, así que estos cruces se desconocen. Para incluir un puesto, compruebe en el paso Patrullas que «Visitar todos los puestos de vez en cuando» esté marcado, y que sus reglas y parejas fijas permitan llegar a él.",
    someNights: (many, written) => (many === 1 ? "1 noche" : `${written} noches`),

    worth: "Cuánto valió el plan",
    lossHint:
      "La pérdida esperada, sobre 100 sin patrullas, ante traficantes que saben cómo salen realmente las patrullas. Menos es mejor.",
    valueHint:
      "El valor esperado ante traficantes que saben cómo salen realmente las patrullas. Más es mejor.",
    values: {
      planned: "Según el plan",
      ordered: "Según las órdenes, tras los cierres",
      if_misses_were_scattered: "Si las faltas no tuvieran patrón",
      carried_out: "Según lo cumplido",
      if_unreported_were_missed: "Si ningún turno sin parte salió",
      no_patrols: "Sin patrullas",
    },

    comparison: "Detenciones antes y después",
    comparisonHint: (first, last) =>
      `Detenciones por día en estas fechas, frente a las del ${first} al ${last}. Una línea que cruza la vertical no muestra un cambio claro.`,
    before: "Antes",
    after: "Después",
    change: "Cambio",
    noneBefore: "Ninguna antes",
    inDays: (many, written) => (many === 1 ? "en 1 día" : `en ${written} días`),
    notCause: "Esto por sí solo no demuestra que las patrullas causaran un cambio.",
    otherCauses:
      "Las estaciones, los precios, otros operativos y cuánto se registra mueven estas cifras, y mejores patrullas pueden subirlas.",
  },
  jobs: {
    review: "Haciendo el balance…",
  },
};
