/** Rules, and their conflicts. */

import { gaps, rule } from "./gaps.js";

export const en = {
  rules: {
    title: "Rules",
    none: "None yet. A rule can keep patrols away from a post or a day, or require them there.",
    add: "Add a rule",
    confirm: "Add this rule",
    kind: "Kind of rule",
    kinds: {
      forbidPost: "Never guard a post",
      forbidDay: "Never patrol on a day",
      requirePost: "Always guard a post",
      requireDay: "Always patrol on a day",
      requireAnyPost: "Guard at least one of several posts",
      requirePostOnDays: "Guard a post on at least one of several days",
    },
    posts: { one: "Choose a post, here or on the map", many: "Choose posts, here or on the map" },
    days: { one: "Choose a day", many: "Choose days" },
    pair: "For which pair",
    everyPair: "Every pair",
    outOfReach: "No pair can reach this post. Put its precinct in a pair, in the Region step.",
    willFix: gaps(
      (pair) => `A pair can keep this rule only if it always goes out, so ${pair} will become fixed.`,
    ),
    willRelease: gaps((pairs) => `No longer fixed: ${pairs}.`),
    cannotFix: gaps(
      (pair, other) =>
        `${pair} would have to be fixed, but a rule already fixes ${other}. Choose another pair, or remove that rule.`,
    ),
    sentence: {
      forbid: rule(
        (pair, posts, days) =>
          `${pair ? `${pair} never` : "No pair"} ${posts ? `guards ${posts}` : "patrols"}${days ? ` on ${days}` : ""}.`,
      ),
      require: rule(
        (pair, posts, days) =>
          `${pair} must ${posts ? `guard ${posts}` : "patrol"} ${days ? `on ${days}` : "at least once"}.`,
      ),
    },
  },
  problems: {
    rules_conflict: "No plan can keep all your rules. Remove one of these:",
  },
  faults: {
    inConflict: "Part of the conflict.",
    cannotHold: "This rule cannot be kept.",
  },
};

/** @type {typeof en} */
export const es = {
  rules: {
    title: "Reglas",
    none: "Aún no hay. Una regla puede prohibir o exigir patrullas en un puesto o en un día.",
    add: "Agregar una regla",
    confirm: "Agregar esta regla",
    kind: "Tipo de regla",
    kinds: {
      forbidPost: "No vigilar nunca un puesto",
      forbidDay: "No patrullar nunca un día",
      requirePost: "Vigilar siempre un puesto",
      requireDay: "Patrullar siempre un día",
      requireAnyPost: "Vigilar al menos uno de varios puestos",
      requirePostOnDays: "Vigilar un puesto al menos uno de varios días",
    },
    posts: { one: "Elija un puesto, aquí o en el mapa", many: "Elija puestos, aquí o en el mapa" },
    days: { one: "Elija un día", many: "Elija días" },
    pair: "Para qué pareja",
    everyPair: "Todas las parejas",
    outOfReach: "Ninguna pareja llega a este puesto. Dé una pareja a su comisaría en el paso Región.",
    willFix: (pair) =>
      `Una pareja solo puede cumplir esta regla si sale siempre, así que ${pair} quedará fija.`,
    willRelease: (pairs) => `Ya no quedará fija: ${pairs}.`,
    cannotFix: (pair, other) =>
      `${pair} tendría que quedar fija, pero una regla ya fija a ${other}. Elija otra pareja o quite esa regla.`,
    sentence: {
      forbid: (pair, posts, days) =>
        `${pair ? `${pair} nunca` : "Ninguna pareja"} ${posts ? `vigila ${posts}` : "patrulla"}${days ? ` el ${days}` : ""}.`,
      require: (pair, posts, days) =>
        `${pair} debe ${posts ? `vigilar ${posts}` : "patrullar"} ${days ? `el ${days}` : "al menos una vez"}.`,
    },
  },
  problems: {
    rules_conflict: "Ningún plan puede cumplir todas sus reglas. Quite una de estas:",
  },
  faults: {
    inConflict: "Es parte del conflicto.",
    cannotHold: "Esta regla no se puede cumplir.",
  },
};
