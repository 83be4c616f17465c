/** The plan against a smuggler who watches a post. */

import { counted, gaps } from "./gaps.js";

export const en = {
  lookout: {
    title: "If smugglers post a lookout",
    who: counted(
      (nights) => `Suppose that they watch one post, and can wait up to ${nights} nights to cross.`,
    ),
    loss: {
      now: gaps((watched, planned) => `The expected loss is then ${watched} instead of ${planned}.`),
      same: "The expected loss is then no higher.",
      would: gaps((value) => `That would bring the loss down to ${value}.`),
    },
    result: {
      now: gaps((watched, planned) => `The expected result is then ${watched} instead of ${planned}.`),
      same: "The expected result is then no lower.",
      would: gaps((value) => `That would bring the result up to ${value}.`),
    },
    kept: gaps((share) => `Against a lookout, the patrols keep ${share} of their effect on smugglers.`),
    vary: counted(
      (shifts) =>
        `A pair that has done its week's shifts will not come again. Its shifts could vary by up to ${shifts} a week, with the same average.`,
    ),
    eachWeek:
      "While pairs are kept, a lookout learns who stays home. The pairs could be drawn anew each week.",
    eachNight:
      "While pairs are kept, a lookout learns who stays home. The pairs could be drawn anew each night.",
    takeVary: "Vary the shifts and draw again",
    takeRenew: "Change the pairs and draw again",
    beyond:
      "Smugglers who watch several posts can learn more. No draw can hide a patrol that is seen setting out, or a schedule that is passed on.",
  },
};

/** @type {typeof en} */
export const es = {
  lookout: {
    title: "Si los traficantes ponen un vigía",
    who: (nights) => `Suponga que observan un puesto y pueden esperar hasta ${nights} noches para cruzar.`,
    loss: {
      now: (watched, planned) => `La pérdida esperada es entonces de ${watched} en vez de ${planned}.`,
      same: "La pérdida esperada no sube.",
      would: (value) => `Eso bajaría la pérdida a ${value}.`,
    },
    result: {
      now: (watched, planned) => `El resultado esperado es entonces de ${watched} en vez de ${planned}.`,
      same: "El resultado esperado no baja.",
      would: (value) => `Eso subiría el resultado a ${value}.`,
    },
    kept: (share) => `Con un vigía, las patrullas conservan el ${share} de su efecto en los traficantes.`,
    vary: (shifts) =>
      `Una pareja que ya hizo sus turnos de la semana no volverá a salir. Sus turnos podrían variar hasta en ${shifts} por semana, con el mismo promedio.`,
    eachWeek:
      "Mientras se mantienen las parejas, un vigía descubre quién no sale. Se podrían sortear de nuevo cada semana.",
    eachNight:
      "Mientras se mantienen las parejas, un vigía descubre quién no sale. Se podrían sortear de nuevo cada noche.",
    takeVary: "Variar los turnos y sortear de nuevo",
    takeRenew: "Cambiar las parejas y sortear de nuevo",
    beyond:
      "Quien observa varios puestos puede descubrir más. Ningún sorteo oculta una patrulla a la que ven salir de su comisaría, ni unos turnos que se filtran.",
  },
};
