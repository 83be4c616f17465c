/** A planner's month: the sector's setup, next month's plan, and changes by hand. */

import { gaps } from "./gaps.js";

/** @param {(fields: Record<"post" | "date" | "count", string>, names: string[]) => string} fill */
const warning = (fill) => fill;

export const en = {
  directions: "Directions",
  nextMonth: {
    plan: "Plan next month",
    title: "Next month",
    hint: "Learns from the reports, and drafts the orders from where they end.",
    automatic: "Next month, drafted by Ronda",
    auto: "Draft next month when a week is left",
    autoHint: "The draft waits under Orders. Only a planner publishes it.",
    alarm: "Orders are running out",
    runningOut: gaps(
      (sector, date) => `The orders of ${sector} end on ${date}. Plan and publish next month.`,
    ),
    ranOut: gaps((sector, date) => `${sector} has had no orders since ${date}.`),
    worthRedrawing: gaps((dates) => `These dates are worth drawing again: ${dates}.`),
    afterPublishing: "You can do so after publishing.",
    redraw: "Draw them again",
    redrawn: "Drawn again",
    seePlan: "Open the plan in the numbered steps",
    setupChanged: "The setup has changed since this draft was made. Draft it again.",
    staleDraw: "These shifts were drawn before your last change. Draw again before you publish.",
    noSuchSector: "This address names a sector that does not exist. Open:",
    phases: {
      learning: "Learning from arrests and reports…",
      solving: "Making the plan…",
      drawing: "Drawing the shifts…",
    },
    warnings: {
      not_learned: warning(
        () => "The setup has no region with arrests, so the reports taught nothing. The risk is as before.",
      ),
      arrests_gone: warning(
        ({ count }) => `Arrest files of the setup that were deleted, and are left out: ${count}.`,
      ),
      bound_eased: warning(
        () => "The patrols cannot meet some minimum coverage or duty. The plan comes as near as it can.",
      ),
      not_optimal: warning(
        () => "The search ran out of time. The plan is legal and random, but a better one may exist.",
      ),
      worse_than_even: warning(
        (_, [crime]) => `Do not rely on the risk for ${crime}: it predicts worse than chance.`,
      ),
      key_precinct_gone: warning(
        (_, [key, ...precincts]) =>
          `The key ${key} is for ${precincts.join(", ")}, which this plan lacks. Its phone will show no shifts for it. Was it renamed?`,
      ),
      reported_post_gone: warning(
        ({ count }, [post]) => `This plan lacks ${post}, so its reports (${count}) teach nothing more.`,
      ),
      hand_shift_withdrawn: warning(
        ({ post, date }) => `${post} on ${date} was placed by hand, and is withdrawn.`,
      ),
    },
  },
  byHand: {
    add: "Add a shift",
    addLead: "An extra shift, as on a tip-off. The others stay as they are.",
    another: "Add another change",
    swapHint: "To swap two nights, add the other shift's move before you see the draft.",
    waiting: "Changes for one draft",
    waitingHint: "Press another shift, or add one. Nothing is kept until you see the draft.",
    wholeSector: "Close the whole sector",
    wholeSectorHint: "Nobody goes out, as on a holiday.",
    everything: "The whole sector",
  },
  sectorSetup: {
    change: "Change the setup",
    title: "Setup",
    lead: "What next month is planned from. Every planner sees the same. The orders in force stay as they are.",
    saveAndPlan: "Save and plan next month",
    reload: "Load the latest setup",
    notSaved: "Save to keep this.",
    otherZone: gaps((zone) => `These hours are those of ${zone}.`),
    ownZone: "Make them the sector's",
    arrests: "Arrest files",
    arrestsHint: "They are added up. If a new file also holds the earlier months, remove the older one.",
    addArrests: "Add an arrest file",
    deletedFile: "A file that was deleted",
    noRegion:
      "These orders came from a game with no region, so there are no arrests to add, and its posts are fixed.",
    directionsHint: "Directions reach the patrols' phones and sheets as soon as you save.",
    directionsExample: "For the patrol, such as “4x4 only”.",
    retire: "Retire",
    addPost: "Add a post",
    addThisPost: "Add this post",
    nameTaken: "A post already has that name.",
    newFile: { posts: "New file of posts", stations: "New file of stations" },
    theRest:
      "To change rules, pairings, crimes or payoffs, make a plan in the numbered steps and publish it.",
    adopt: "Plan the coming months this way too",
    adoptHint: "This schedule's region, arrests and settings then replace the sector's setup.",
    history: "Who changed what",
    fromOrders: "Taken from the published schedule",
    verbs: { added: "added", removed: "removed", changed: "changed" },
    parts: {
      region: "Region",
      game: "Game",
      drawing: "Hours and weeks",
      parameters: "Settings of the estimate",
      incident_set_ids: "Arrest files",
      payoff_edits: "Payoffs set by hand",
      suggest: "Suggested by Ronda",
      rules: "Rules",
      roads: "Roads",
      days: "Nights",
      min_coverage: "Minimum coverage",
      name: "name",
      location: "position",
      directions: "directions",
      precinct: "precinct",
      shifts: "shifts",
    },
  },
  matches: {
    why: "A place that is the same keeps its keys, closures and reports.",
    question: {
      post: gaps((name, earlier) => `Is ${name}, in the file, the post ${earlier}?`),
      station: gaps((name, earlier) => `Is ${name}, in the file, the station ${earlier}?`),
    },
    apart: gaps((km) => `They are ${km} km apart.`),
    same: "It is the same",
    isNew: "It is a new one",
    renamed: gaps((names) => `Renamed: ${names}.`),
    added: gaps((names) => `New: ${names}.`),
    retired: gaps((names) => `Retired: ${names}.`),
    nothingNew: "No place is new, renamed or gone.",
  },
  problems: {
    precondition_failed: "Somebody else has changed this meanwhile, so yours was not saved.",
    no_setup: "This sector has no setup yet. Publish a schedule first.",
    no_arrests: "The setup needs an arrest file, since its posts or crimes have changed.",
  },
};

/** @type {typeof en} */
export const es = {
  directions: "Indicaciones",
  nextMonth: {
    plan: "Planificar el próximo mes",
    title: "Próximo mes",
    hint: "Aprende de los partes y prepara un borrador desde donde terminan las órdenes.",
    automatic: "Próximo mes, preparado por Ronda",
    auto: "Preparar el próximo mes cuando quede una semana",
    autoHint: "El borrador espera en Órdenes. Solo un planificador lo publica.",
    alarm: "Hay órdenes por terminar",
    runningOut: (sector, date) =>
      `Las órdenes de ${sector} terminan el ${date}. Planifique y publique el próximo mes.`,
    ranOut: (sector, date) => `${sector} no tiene órdenes desde el ${date}.`,
    worthRedrawing: (dates) => `Conviene sortear de nuevo estas fechas: ${dates}.`,
    afterPublishing: "Podrá hacerlo después de publicar.",
    redraw: "Sortearlas de nuevo",
    redrawn: "Nuevo sorteo",
    seePlan: "Abrir el plan en los pasos numerados",
    setupChanged: "La configuración cambió después de hacer este borrador. Rehágalo.",
    staleDraw: "Estos turnos se sortearon antes de su último cambio. Sortee de nuevo antes de publicar.",
    noSuchSector: "Esta dirección nombra un sector que no existe. Abrir:",
    phases: {
      learning: "Aprendiendo de las detenciones y los partes…",
      solving: "Calculando el plan…",
      drawing: "Sorteando los turnos…",
    },
    warnings: {
      not_learned: () =>
        "La configuración no tiene una región con detenciones, así que los partes no enseñaron nada. El riesgo es el de antes.",
      arrests_gone: ({ count }) =>
        `Archivos de detenciones de la configuración que fueron borrados y se omiten: ${count}.`,
      bound_eased: () =>
        "Las patrullas no alcanzan algún mínimo de vigilancia o de servicio. El plan se acerca lo más posible.",
      not_optimal: () =>
        "Se acabó el tiempo de búsqueda. El plan es válido y aleatorio, pero puede haber uno mejor.",
      worse_than_even: (_, [crime]) => `No se fíe del riesgo de ${crime}: predice peor que el azar.`,
      key_precinct_gone: (_, [key, ...precincts]) =>
        `La clave ${key} es de ${precincts.join(", ")}, que no está en este plan. Su teléfono no mostrará esos turnos. ¿Cambió de nombre?`,
      reported_post_gone: ({ count }, [post]) =>
        `Este plan no tiene ${post}, así que sus partes (${count}) ya no enseñan nada.`,
      hand_shift_withdrawn: ({ post, date }) => `Se retira el turno de ${post} del ${date}, puesto a mano.`,
    },
  },
  byHand: {
    add: "Agregar un turno",
    addLead: "Un turno adicional, por ejemplo ante un dato. Los demás quedan igual.",
    another: "Agregar otro cambio",
    swapHint: "Para intercambiar dos noches, agregue el cambio del otro turno antes de ver el borrador.",
    waiting: "Cambios para un mismo borrador",
    waitingHint: "Pulse otro turno o agregue uno. Nada se guarda hasta que vea el borrador.",
    wholeSector: "Cerrar todo el sector",
    wholeSectorHint: "No sale nadie, como en un feriado.",
    everything: "Todo el sector",
  },
  sectorSetup: {
    change: "Cambiar la configuración",
    title: "Configuración",
    lead: "Con esto se planifica el próximo mes. Todos los planificadores ven lo mismo. Las órdenes vigentes no cambian.",
    saveAndPlan: "Guardar y planificar el próximo mes",
    reload: "Cargar la última configuración",
    notSaved: "Guarde para conservarlo.",
    otherZone: (zone) => `Estas horas son las de ${zone}.`,
    ownZone: "Usar las del sector",
    arrests: "Archivos de detenciones",
    arrestsHint: "Se suman. Si un archivo nuevo trae también los meses anteriores, quite el antiguo.",
    addArrests: "Agregar un archivo de detenciones",
    deletedFile: "Un archivo que fue borrado",
    noRegion:
      "Estas órdenes vienen de un juego sin región: no hay detenciones que agregar y sus puestos son fijos.",
    directionsHint: "Las indicaciones llegan a los teléfonos y hojas de las patrullas apenas guarde.",
    directionsExample: "Para la patrulla, por ejemplo «solo 4x4».",
    retire: "Retirar",
    addPost: "Agregar un puesto",
    addThisPost: "Agregar este puesto",
    nameTaken: "Ya hay un puesto con ese nombre.",
    newFile: { posts: "Nuevo archivo de puestos", stations: "Nuevo archivo de cuarteles" },
    theRest:
      "Para cambiar reglas, parejas, delitos o pagos, calcule un plan en los pasos numerados y publíquelo.",
    adopt: "Planificar así también los próximos meses",
    adoptHint:
      "La región, las detenciones y los ajustes de este sorteo reemplazarán la configuración del sector.",
    history: "Quién cambió qué",
    fromOrders: "Tomada del sorteo publicado",
    verbs: { added: "se agregó", removed: "se quitó", changed: "cambió" },
    parts: {
      region: "Región",
      game: "Juego",
      drawing: "Horas y semanas",
      parameters: "Ajustes de la estimación",
      incident_set_ids: "Archivos de detenciones",
      payoff_edits: "Pagos puestos a mano",
      suggest: "Sugerido por Ronda",
      rules: "Reglas",
      roads: "Caminos",
      days: "Noches",
      min_coverage: "Vigilancia mínima",
      name: "nombre",
      location: "ubicación",
      directions: "indicaciones",
      precinct: "comisaría",
      shifts: "turnos",
    },
  },
  matches: {
    why: "Un lugar que es el mismo conserva sus claves, cierres y partes.",
    question: {
      post: (name, earlier) => `¿Es ${name}, del archivo, el puesto ${earlier}?`,
      station: (name, earlier) => `¿Es ${name}, del archivo, el cuartel ${earlier}?`,
    },
    apart: (km) => `Están a ${km} km.`,
    same: "Es el mismo",
    isNew: "Es uno nuevo",
    renamed: (names) => `Cambian de nombre: ${names}.`,
    added: (names) => `Nuevos: ${names}.`,
    retired: (names) => `Se retiran: ${names}.`,
    nothingNew: "Ningún lugar es nuevo, cambia de nombre ni se retira.",
  },
  problems: {
    precondition_failed: "Otra persona cambió esto mientras tanto, así que lo suyo no se guardó.",
    no_setup: "Este sector aún no tiene configuración. Publique primero un sorteo.",
    no_arrests:
      "La configuración necesita un archivo de detenciones, porque cambiaron sus puestos o delitos.",
  },
};
