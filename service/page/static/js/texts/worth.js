/** What a plan is worth, against random patrols and other numbers of pairs. */

import { gaps } from "./gaps.js";

export const en = {
  worth: {
    saved: "less expected loss than with random patrols",
    ifExact: "That is if the payoffs are exactly right. Errors in them usually make it smaller.",
    likeliest: gaps((share) => `About ${share} is likeliest.`),
    rangeHolds: "The range allows for how few the records are.",
    mayLose: gaps((share) => `With so few records, it could also do ${share} worse than random patrols.`),
    assuming: gaps((things) => `It still assumes that ${things}.`),
    assumptions: {
      fair_arrests: "arrests show where smugglers cross (not just where police used to go)",
      fair_reports: "the reports and arrests give a fair picture",
      steady_routes: "the routes stay as they were",
      informed_smugglers: "smugglers know the odds but not the nights",
      edited_payoffs: "the payoffs set by hand are right",
    },
    unguarded: "No patrols",
    proven: "Proven: no plan with these patrols and rules does better on this estimate.",
    loss: "Expected loss",
    lossHint:
      "The harm from crossings that get through, out of 100 with no patrols, if the estimate is exact. Lower is better.",
    value: "Expected result",
    valueHint: "For the police. Higher is better.",
    random: "Random patrols",
    plan: "This plan",
    oneMore: "With one pair more",
    oneFewer: "With one pair fewer",
    noMorePairs:
      "One pair more cannot be formed: it would take two more free precincts that can patrol together.",
    noMoreScope: "One pair more cannot be tried while each stretch is planned separately.",
    noMoreAverages: "With one pair more, the duty could not be kept within these limits.",
    noFewerAverages: "With one pair fewer, these visits or this share of duty could not be kept up.",
    rulesCost: {
      none: "These rules cost nothing: the plan is as good as it would be without them.",
      loss: gaps((share) => `These rules raise the expected loss by ${share}.`),
      result: gaps((free, ruled) => `These rules lower the expected result from ${free} to ${ruled}.`),
    },
  },
  jobs: {
    evaluation: "Comparing with random patrols…",
    what_if: "Trying more pairs and shifts…",
  },
};

/** @type {typeof en} */
export const es = {
  worth: {
    saved: "menos de pérdida esperada que con patrullas al azar",
    ifExact: "Eso, si los pagos son exactos. Sus errores suelen reducir la ventaja.",
    likeliest: (share) => `Lo más probable es cerca del ${share}.`,
    rangeHolds: "El rango tiene en cuenta cuántos registros hay.",
    mayLose: (share) => `Con tan pocos registros, también podría ser un ${share} peor que patrullar al azar.`,
    assuming: (things) => `Aún supone que ${things}.`,
    assumptions: {
      fair_arrests: "las detenciones muestran por dónde se cruza (no solo adónde solía ir la policía)",
      fair_reports: "los partes y las detenciones dan una imagen fiel",
      steady_routes: "las rutas siguen como estaban",
      informed_smugglers: "los traficantes conocen las probabilidades pero no las noches",
      edited_payoffs: "los pagos puestos a mano son correctos",
    },
    unguarded: "Sin patrullas",
    proven: "Demostrado: con esta estimación, ningún plan con estas patrullas y reglas es mejor.",
    loss: "Pérdida esperada",
    lossHint:
      "El daño de los cruces que logran pasar, sobre 100 sin patrullas, si la estimación es exacta. Menos es mejor.",
    value: "Resultado esperado",
    valueHint: "Para la policía. Más es mejor.",
    random: "Patrullas al azar",
    plan: "Este plan",
    oneMore: "Con una pareja más",
    oneFewer: "Con una pareja menos",
    noMorePairs:
      "No se puede formar una pareja más: harían falta otras dos comisarías libres que puedan patrullar juntas.",
    noMoreScope: "No se puede probar una pareja más mientras cada tramo se planifique por separado.",
    noMoreAverages: "Con una pareja más, el servicio no podría mantenerse dentro de estos límites.",
    noFewerAverages:
      "Con una pareja menos, no se podrían mantener estas visitas o este reparto del servicio.",
    rulesCost: {
      none: "Estas reglas no tienen costo: el plan es tan bueno como sin ellas.",
      loss: (share) => `Estas reglas suben la pérdida esperada un ${share}.`,
      result: (free, ruled) => `Estas reglas bajan el resultado esperado de ${free} a ${ruled}.`,
    },
  },
  jobs: {
    evaluation: "Comparando con patrullas al azar…",
    what_if: "Probando con más parejas y turnos…",
  },
};
