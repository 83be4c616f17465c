/** What limits a plan, and the reason for each post's cover. */

import { gaps } from "./gaps.js";

export const en = {
  reasons: {
    limits: "What limits this plan",
    limitedBy: gaps(
      (posts) => `Smugglers still do best at ${posts}. The loss falls only if those are guarded more often.`,
    ),
    onNights: gaps((days) => `The hardest nights: ${days}. A pair can hold only one post a night.`),
    otherPosts: "other posts",
    pairIsNoHelp: "One pair more would not change that.",
    extraAWeek: gaps((who) => `One more shift a week from ${who} would help most.`),
    extraANight: gaps((who) => `One more post a night from ${who} would help most.`),
    lossFalls: gaps((now, then) => `The expected loss would fall from ${now} to ${then}.`),
    resultRises: gaps((now, then) => `The expected result would rise from ${now} to ${then}.`),
    shiftIsNoHelp: "One more shift from a single precinct would not help.",
    tried: gaps((many) => `Ronda tried an extra shift in the ${many} likeliest places.`),
    title: "Why each post gets its cover",
    figures: gaps((risk, cover) => `${risk} of the risk · guarded on ${cover} of nights`),
    why: {
      rule_forbids: gaps((rule) => `A rule keeps patrols away: ${rule}`),
      out_of_reach: gaps(() => "No pair that can go out reaches it."),
      every_night: gaps(() => "It is guarded every night, and can get no more."),
      rule_requires: gaps((rule) => `A rule sends patrols here: ${rule}`),
      duty_limit: gaps(() => "It could use more, but its precinct already goes out as often as it may."),
      worse_post: gaps((post) => `The patrols that can reach it are needed more at ${post}.`),
      best_crossing: gaps(
        () => "It is among the smugglers' best crossings, so it gets its share of the shifts.",
      ),
      spare_shifts: gaps(
        () => "Its patrols have shifts to spare, and cannot take them to other precincts' posts.",
      ),
      floor: gaps(() => "Smugglers do better elsewhere. It is visited so that a new route would be noticed."),
      low_risk: gaps(() => "Smugglers do better elsewhere, even when it is left open."),
    },
  },
};

/** @type {typeof en} */
export const es = {
  reasons: {
    limits: "Qué limita este plan",
    limitedBy: (posts) =>
      `A los traficantes aún les va mejor en ${posts}. La pérdida solo baja si se vigila más ahí.`,
    onNights: (days) =>
      `Las noches más difíciles: ${days}. Una pareja solo puede cubrir un puesto por noche.`,
    otherPosts: "otros puestos",
    pairIsNoHelp: "Una pareja más no cambiaría eso.",
    extraAWeek: (who) => `Lo que más ayudaría es un turno más por semana de ${who}.`,
    extraANight: (who) => `Lo que más ayudaría es un puesto más por noche de ${who}.`,
    lossFalls: (now, then) => `La pérdida esperada bajaría de ${now} a ${then}.`,
    resultRises: (now, then) => `El resultado esperado subiría de ${now} a ${then}.`,
    shiftIsNoHelp: "Un turno más de una sola comisaría no ayudaría.",
    tried: (many) => `Ronda probó un turno más en los ${many} lugares más prometedores.`,
    title: "Por qué se vigila así cada puesto",
    figures: (risk, cover) => `${risk} del riesgo · vigilado el ${cover} de las noches`,
    why: {
      rule_forbids: (rule) => `Una regla aleja a las patrullas: ${rule}`,
      out_of_reach: () => "Ninguna pareja que pueda salir llega a él.",
      every_night: () => "Se vigila todas las noches, y no admite más.",
      rule_requires: (rule) => `Una regla envía patrullas aquí: ${rule}`,
      duty_limit: () => "Le vendría bien más, pero su comisaría ya sale todo lo que puede.",
      worse_post: (post) => `Las patrullas que llegan a él hacen más falta en ${post}.`,
      best_crossing: () =>
        "Está entre los mejores cruces para los traficantes, así que recibe su parte de los turnos.",
      spare_shifts: () =>
        "A sus patrullas les sobran turnos, y no pueden llevarlos a puestos de otras comisarías.",
      floor: () => "A los traficantes les va mejor en otra parte. Se visita para notar una ruta nueva.",
      low_risk: () => "A los traficantes les va mejor en otra parte, aunque quede sin vigilar.",
    },
  },
};
