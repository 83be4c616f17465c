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
  averages: {
    floors: "Visit every post now and then",
    floorsWhy: "A new route goes unnoticed at a post that is never watched.",
    floorAsked: gaps(
      (nights) => `Each is guarded at least one night in ${nights} on average, or as often as can be met.`,
    ),
    ownFloors: "Some posts have a minimum of their own.",
    duty: "Share the duty",
    dutyAsked: gaps(
      (least, most) =>
        `Each precinct outside a fixed pair goes out ${least} to ${most} of the time, or as near as can be met.`,
    ),
    ownDuty: "The precincts have limits of their own.",
    useUsual: { floors: "Use the usual minimum instead", duty: "Use the usual limits instead" },
    floorsTitle: "Visits to every post",
    floorMet: gaps(
      (nights) => `Wherever a patrol can go, it is there at least one night in ${nights} on average.`,
    ),
    floorEased: "That is as often as these patrols can manage.",
    noFloor: "These patrols cannot also visit every post.",
    floorsCost: {
      none: "These visits cost nothing: the plan is as good as it would be without them.",
      loss: gaps((share) => `These visits raise the expected loss by ${share}.`),
      result: gaps((free, value) => `These visits lower the expected result from ${free} to ${value}.`),
    },
    dutyTitle: "How often each precinct goes out",
    dutyEased: "The duty could not be shared as asked. This is as near as the pairs allow.",
    dutyCost: {
      none: "Sharing the duty costs nothing: the plan is as good as it would be without it.",
      loss: gaps((share) => `Sharing the duty raises the expected loss by ${share}.`),
      result: gaps((free, value) => `Sharing the duty lowers the expected result from ${free} to ${value}.`),
    },
  },
  problems: {
    floors_or_duty_unmet: "These patrols cannot visit the posts, or share the duty, as was asked.",
  },
  fields: {
    patrols: "Pairs on patrol",
    scope: "Plan each pair's stretch separately",
  },
  faults: {
    tooManyPatrols: gaps((most) => `With these pairs, at most ${most} can go out at once.`),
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
  averages: {
    floors: "Visitar todos los puestos de vez en cuando",
    floorsWhy: "En un puesto que nunca se vigila, una ruta nueva pasa inadvertida.",
    floorAsked: (nights) =>
      `Cada uno se vigila en promedio al menos una noche de cada ${nights}, o tanto como se pueda.`,
    ownFloors: "Algunos puestos tienen su propio mínimo.",
    duty: "Repartir el servicio",
    dutyAsked: (least, most) =>
      `Cada comisaría sin pareja fija sale entre el ${least} y el ${most} de las veces, o lo más cerca posible.`,
    ownDuty: "Las comisarías tienen sus propios límites.",
    useUsual: { floors: "Usar el mínimo habitual", duty: "Usar los límites habituales" },
    floorsTitle: "Visitas a todos los puestos",
    floorMet: (nights) =>
      `Donde puede llegar una patrulla, la hay en promedio al menos una noche de cada ${nights}.`,
    floorEased: "Es lo más que pueden hacer estas patrullas.",
    noFloor: "Estas patrullas no alcanzan a visitar además todos los puestos.",
    floorsCost: {
      none: "Estas visitas no tienen costo: el plan es tan bueno como sin ellas.",
      loss: (share) => `Estas visitas suben la pérdida esperada un ${share}.`,
      result: (free, value) => `Estas visitas bajan el resultado esperado de ${free} a ${value}.`,
    },
    dutyTitle: "Con qué frecuencia sale cada comisaría",
    dutyEased:
      "El servicio no se pudo repartir como se pidió. Esto es lo más cercano que permiten las parejas.",
    dutyCost: {
      none: "Repartir el servicio no tiene costo: el plan es tan bueno como sin repartirlo.",
      loss: (share) => `Repartir el servicio sube la pérdida esperada un ${share}.`,
      result: (free, value) => `Repartir el servicio baja el resultado esperado de ${free} a ${value}.`,
    },
  },
  problems: {
    floors_or_duty_unmet:
      "Estas patrullas no pueden visitar los puestos, o repartir el servicio, como se pidió.",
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
