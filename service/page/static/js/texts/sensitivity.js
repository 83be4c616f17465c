/** The test of the assumptions. */

import { gaps } from "./gaps.js";

export const en = {
  sensitivity: {
    title: "How much do the assumptions matter?",
    hint: "Ronda plans again with another route choice and other numbers of destinations, and plots the plans that differ most.",
    run: "Test the assumptions",
    figure: "Chance of being guarded, under other assumptions",
    base: "Your assumptions",
    baseHint: "The plan with the values that you set.",
    rationalityHint: "The higher it is, the more strictly smugglers keep to their best route.",
    clustersHint: "How many places smugglers head for, crime by crime.",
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
    hint: "Ronda vuelve a planificar con otra elección de ruta y otras cantidades de destinos, y grafica los planes que más difieren.",
    run: "Probar los supuestos",
    figure: "Probabilidad de vigilancia con otros supuestos",
    base: "Sus supuestos",
    baseHint: "El plan con los valores que usted fijó.",
    rationalityHint: "Cuanto más alta, más se apegan los traficantes a su mejor ruta.",
    clustersHint: "A cuántos lugares van los traficantes, delito por delito.",
    mostMoved: (some, all) => `Son los ${some} puestos, de ${all}, donde más difieren los planes.`,
    summary: (share) =>
      `Si el verdadero fuera cualquiera de los supuestos probados, mantener los suyos subiría la pérdida esperada un ${share} a lo más.`,
  },
  jobs: {
    sensitivity: "Probando los supuestos…",
  },
};
