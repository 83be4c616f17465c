/** The test of the assumptions. */

import { gaps } from "./gaps.js";

export const en = {
  sensitivity: {
    title: "How much do the assumptions matter?",
    hint: "Ronda plans again with other values of λ and of the clusters, and plots the plans that differ most.",
    run: "Test the assumptions",
    figure: "Chance of being guarded, under other assumptions",
    base: "Your assumptions",
    mostMoved: gaps((some, all) => `These are the ${some} posts of ${all} where the plans differ most.`),
    summary: gaps(
      (share) =>
        `If any of the assumptions tried were the true one, keeping to yours would raise the expected loss by ${share} at most.`,
    ),
  },
  jobs: {
    sensitivity: "Testing the assumptions…",
  },
};

/** @type {typeof en} */
export const es = {
  sensitivity: {
    title: "¿Cuánto influyen los supuestos?",
    hint: "Ronda vuelve a planificar con otros valores de λ y de los grupos, y grafica los planes que más difieren.",
    run: "Probar los supuestos",
    figure: "Probabilidad de vigilancia con otros supuestos",
    base: "Sus supuestos",
    mostMoved: (some, all) => `Son los ${some} puestos, de ${all}, donde más difieren los planes.`,
    summary: (share) =>
      `Si el verdadero fuera cualquiera de los supuestos probados, mantener los suyos subiría la pérdida esperada un ${share} a lo más.`,
  },
  jobs: {
    sensitivity: "Probando los supuestos…",
  },
};
