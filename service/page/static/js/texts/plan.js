/** The Plan step, and the search for a plan. */

import { gaps, notice } from "./gaps.js";

export const en = {
  plan: {
    title: "The plan",
    lead: "The plan says how often to guard each post. The nights themselves are drawn by chance, as freely as your rules allow.",
    emptyTitle: "No plan yet",
    emptyText: "Ronda will find the best use of your patrols against smugglers who watch and adapt.",
    solve: "Make the plan",
    solveAgain: "Make the plan again",
    stale: "You have made changes that this plan does not include.",
    stoppedEarly: "The search was stopped early. This plan keeps every rule, but a better one may exist.",
    coverage: "Chance of being guarded on a night",
    coverageOn: gaps((day) => `Chance of being guarded on ${day}`),
    heatMap: "Chance of being guarded, night by night",
    heatMapHint: "Choose a day to see it on the map.",
    postsShown: gaps((first, last, total) => `Posts ${first} to ${last} of ${total} guarded`),
    moreGuarded: "Posts guarded more often",
    lessGuarded: "Posts guarded less often",
    never: gaps((posts) => `Never guarded: ${posts}.`),
    manyNever: gaps((many) => `${many} posts are never guarded`),
    pairs: "How often each pair goes out",
  },
  jobs: {
    solve: "Searching for the best plan…",
    stop: "Stop and keep the best",
    bestSoFar: gaps((gap) => `Within ${gap} of the best possible`),
  },
  problems: {
    no_legal_plan: "That many pairs cannot go out with these shifts.",
  },
  notices: {
    certain_shift: notice(
      ({ post, day }) => `${post} is guarded every ${day || "night"}, so smugglers can predict that shift.`,
    ),
    unguardable_target: notice(({ post }) => `No patrol can ever guard ${post}.`),
    unusable_pairing: notice(({ pair }) => `${pair} can never go out.`),
    fragile_plan: notice(
      () =>
        "This plan does much worse if smugglers stray from the expected crossing. Turn on “Allow for smugglers' mistakes”.",
    ),
  },
};

/** @type {typeof en} */
export const es = {
  plan: {
    title: "El plan",
    lead: "El plan dice con qué frecuencia vigilar cada puesto. Las noches se sortean, con toda la libertad que permiten sus reglas.",
    emptyTitle: "Aún no hay un plan",
    emptyText: "Ronda buscará el mejor uso de sus patrullas frente a traficantes que observan y se adaptan.",
    solve: "Calcular el plan",
    solveAgain: "Calcular el plan de nuevo",
    stale: "Hizo cambios que este plan no incluye.",
    stoppedEarly:
      "La búsqueda se detuvo antes de terminar. Este plan cumple todas las reglas, pero podría haber uno mejor.",
    coverage: "Probabilidad de vigilancia por noche",
    coverageOn: (day) => `Probabilidad de vigilancia el ${day}`,
    heatMap: "Probabilidad de vigilancia, noche por noche",
    heatMapHint: "Elija un día para verlo en el mapa.",
    postsShown: (first, last, total) => `Puestos ${first} a ${last} de ${total} vigilados`,
    moreGuarded: "Puestos más vigilados",
    lessGuarded: "Puestos menos vigilados",
    never: (posts) => `Sin vigilancia: ${posts}.`,
    manyNever: (many) => `${many} puestos nunca se vigilan`,
    pairs: "Con qué frecuencia sale cada pareja",
  },
  jobs: {
    solve: "Buscando el mejor plan…",
    stop: "Detener y usar el mejor",
    bestSoFar: (gap) => `A no más de un ${gap} del mejor posible`,
  },
  problems: {
    no_legal_plan: "No pueden salir tantas parejas con estos turnos.",
  },
  notices: {
    certain_shift: ({ post, day }) =>
      `${post} se vigila cada ${day || "noche"}, así que los traficantes pueden predecir ese turno.`,
    unguardable_target: ({ post }) => `Ninguna patrulla puede vigilar ${post}.`,
    unusable_pairing: ({ pair }) => `${pair} nunca puede salir.`,
    fragile_plan: () =>
      "Este plan empeora mucho si los traficantes no cruzan por donde se espera. Active «Prever errores de los traficantes».",
  },
};
