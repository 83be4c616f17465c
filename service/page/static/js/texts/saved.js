/** The lists of saved work. */

import { counted, gaps } from "./gaps.js";

export const en = {
  saved: {
    lead: "Every estimate, plan and schedule is kept on the service, newest first.",
    games: "Plans",
    schedules: "Schedules",
    estimates: "Risk estimates",
    none: "None yet.",
    more: "Show older",
    open: "Open",
    current: "In use",
    by: gaps((author) => `By ${author}`),
    note: "Note",
    save: "Save",
    remove: "Delete",
    deletion: {
      games: { title: "Delete this plan?", text: "Its schedules go with it. Published orders stay." },
      schedules: { title: "Delete this schedule?", text: "It cannot be drawn again. Published orders stay." },
      estimates: { title: "Delete this estimate?", text: "Plans made from it stay." },
    },
    patrols: counted((many) => (many === 1 ? "1 pair on patrol" : `${many} pairs on patrol`)),
    weeks: counted((many) => (many === 1 ? "1 week" : `${many} weeks`)),
    nights: counted((many) => (many === 1 ? "1 night" : `${many} nights`)),
    from: gaps((length, start) => `${length} from ${start}`),
    arrests: gaps((many) => `From ${many} arrests`),
    statuses: {
      queued: "Waiting its turn",
      running: "Under way",
      succeeded: "Done",
      failed: "Could not be made",
      cancelled: "Cancelled",
    },
    replace: {
      title: "Replace your current work?",
      text: "You have changes that are not yet in any plan. They will be lost.",
      action: "Replace",
    },
  },
};

/** @type {typeof en} */
export const es = {
  saved: {
    lead: "El servicio guarda cada estimación, plan y sorteo. Los más recientes van primero.",
    games: "Planes",
    schedules: "Sorteos de turnos",
    estimates: "Estimaciones de riesgo",
    none: "Aún no hay.",
    more: "Ver anteriores",
    open: "Abrir",
    current: "En uso",
    by: (author) => `Por ${author}`,
    note: "Nota",
    save: "Guardar",
    remove: "Borrar",
    deletion: {
      games: {
        title: "¿Borrar este plan?",
        text: "Se borran también sus sorteos. Las órdenes publicadas se conservan.",
      },
      schedules: {
        title: "¿Borrar este sorteo?",
        text: "No se puede repetir. Las órdenes publicadas se conservan.",
      },
      estimates: { title: "¿Borrar esta estimación?", text: "Los planes hechos con ella se conservan." },
    },
    patrols: (many) => (many === 1 ? "1 pareja patrulla" : `${many} parejas patrullan`),
    weeks: (many) => (many === 1 ? "1 semana" : `${many} semanas`),
    nights: (many) => (many === 1 ? "1 noche" : `${many} noches`),
    from: (length, start) => `${length} desde el ${start}`,
    arrests: (many) => `Según ${many} detenciones`,
    statuses: {
      queued: "En espera",
      running: "En curso",
      succeeded: "Listo",
      failed: "No se pudo calcular",
      cancelled: "Cancelado",
    },
    replace: {
      title: "¿Reemplazar su trabajo actual?",
      text: "Tiene cambios que aún no están en ningún plan. Se perderán.",
      action: "Reemplazar",
    },
  },
};
