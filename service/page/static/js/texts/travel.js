/** Which precinct a file means, and how far precincts travel. */

import { gaps } from "./gaps.js";

export const en = {
  travel: {
    whyAsked:
      "The posts' file names precincts in a way that is not clear. Pairs are proposed once you answer.",
    which: gaps((name) => `Which precinct is “${name}”?`),
    another: "Another one",
    answerFirst: "First say, above, which precincts the file means.",
    byRoad: gaps((km) => `${km} km by road`),
    straight: gaps((km) => `${km} km in a straight line`),
    farthest: gaps((km) => `Up to ${km} km to a post`),
    tooFar: "too far",
    limit: "Farthest that a precinct travels to a post (km)",
    suggested: gaps((km) => `No limit is set. With ${km} km, some pair can still reach every post.`),
    inForce: gaps((km) => `No precinct is sent farther than ${km} km.`),
    set: "Set this limit",
    lift: "Remove the limit",
  },
};

/** @type {typeof en} */
export const es = {
  travel: {
    whyAsked:
      "El archivo de puestos nombra comisarías de forma poco clara. Las parejas se proponen cuando responda.",
    which: (name) => `¿Qué comisaría es “${name}”?`,
    another: "Es otra",
    answerFirst: "Primero indique, arriba, a qué comisarías se refiere el archivo.",
    byRoad: (km) => `${km} km por camino`,
    straight: (km) => `${km} km en línea recta`,
    farthest: (km) => `Hasta ${km} km a un puesto`,
    tooFar: "muy lejos",
    limit: "Distancia máxima de una comisaría a un puesto (km)",
    suggested: (km) => `No hay límite. Con ${km} km, a cada puesto todavía llega alguna pareja.`,
    inForce: (km) => `Ninguna comisaría va a más de ${km} km.`,
    set: "Fijar este límite",
    lift: "Quitar el límite",
  },
};
