/** The Patrols step: pairs, shifts and nights. */

import { gaps } from "./gaps.js";

export const en = {
  patrols: {
    title: "Patrols and rules",
    lead: "Each patrol is staffed by a pair of precincts.",
    nights: "Nights to cover",
    noDays: "With none chosen, each night is planned on its own.",
    mistakes: "Allow for smugglers' mistakes",
    mistakesHint: "The plan holds even if they take a crossing that is slightly worse for them. Recommended.",
    fixed: "Fixed",
    shifts: "Shifts",
    pairsHintWeek:
      "A fixed pair always goes out; Ronda chooses among the rest. Shifts are the nights that a pair works in a week.",
    pairsHintNight:
      "A fixed pair always goes out; Ronda chooses among the rest. Shifts are the posts that a pair guards in a night.",
    fixedByRule: "Fixed by a rule",
    taken: "Shares a precinct with a fixed pair",
    scopeHint: "Assumes that smugglers do not move from one pair's stretch to another's.",
  },
  fields: {
    patrols: "Pairs on patrol",
    scope: "Plan each pair's stretch separately",
  },
  faults: {
    tooManyPatrols: gaps((most) => `With these pairings, at most ${most} can go out at once.`),
    tooFewPatrols: gaps((fixed) => `${fixed} pairs are fixed. Send out at least that many, or fix fewer.`),
    tooManyShifts: gaps((most) => `This pair can work ${most} at most.`),
    pairWithoutPosts: "This pair is fixed, but neither precinct has a post.",
    allMustBeFixed: "This needs every pair on patrol to be fixed.",
  },
};

/** @type {typeof en} */
export const es = {
  patrols: {
    title: "Patrullas y reglas",
    lead: "Cada patrulla la forma una pareja de comisarías.",
    nights: "Noches a cubrir",
    noDays: "Si no elige ninguna, cada noche se planifica por separado.",
    mistakes: "Prever errores de los traficantes",
    mistakesHint: "El plan resiste aunque elijan un cruce algo peor para ellos. Recomendado.",
    fixed: "Fija",
    shifts: "Turnos",
    pairsHintWeek:
      "Una pareja fija sale siempre; Ronda elige entre las demás. Los turnos son las noches que trabaja por semana.",
    pairsHintNight:
      "Una pareja fija sale siempre; Ronda elige entre las demás. Los turnos son los puestos que vigila en una noche.",
    fixedByRule: "Fija por una regla",
    taken: "Comparte comisaría con una pareja fija",
    scopeHint: "Supone que los traficantes no se cambian del tramo de una pareja al de otra.",
  },
  fields: {
    patrols: "Parejas que patrullan",
    scope: "Planificar por separado el tramo de cada pareja",
  },
  faults: {
    tooManyPatrols: (most) => `Con estas parejas, pueden salir a lo más ${most} a la vez.`,
    tooFewPatrols: (fixed) => `Hay ${fixed} parejas fijas. Envíe al menos esa cantidad o fije menos.`,
    tooManyShifts: (most) => `Esta pareja puede hacer a lo más ${most}.`,
    pairWithoutPosts: "Esta pareja es fija, pero ninguna de sus comisarías tiene puestos.",
    allMustBeFixed: "Para esto, todas las parejas que patrullan deben ser fijas.",
  },
};
