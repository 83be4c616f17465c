/** What a plan is worth, against random patrols and other numbers of pairs. */

import { gaps } from "./gaps.js";

export const en = {
  worth: {
    saved: "less expected loss than with random patrols",
    proven: "Proven: no plan with these patrols and rules does better on this estimate.",
    loss: "Expected loss",
    lossHint: "The harm from crossings that get through. Lower is better.",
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
      loss: gaps(
        (share, free, ruled) => `These rules raise the expected loss by ${share}, from ${free} to ${ruled}.`,
      ),
      result: gaps((free, ruled) => `These rules lower the expected result from ${free} to ${ruled}.`),
    },
  },
  jobs: {
    evaluation: "Comparing with random patrols…",
    what_if: "Trying one pair more…",
  },
};

/** @type {typeof en} */
export const es = {
  worth: {
    saved: "menos de pérdida esperada que con patrullas al azar",
    proven: "Demostrado: con esta estimación, ningún plan con estas patrullas y reglas es mejor.",
    loss: "Pérdida esperada",
    lossHint: "El daño de los cruces que logran pasar. Menos es mejor.",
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
      loss: (share, free, ruled) =>
        `Estas reglas suben la pérdida esperada un ${share}, de ${free} a ${ruled}.`,
      result: (free, ruled) => `Estas reglas bajan el resultado esperado de ${free} a ${ruled}.`,
    },
  },
  jobs: {
    evaluation: "Comparando con patrullas al azar…",
    what_if: "Probando con una pareja más…",
  },
};
