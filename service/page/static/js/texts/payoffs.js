/** A post's payoffs, and editing them. */

export const en = {
  payoffs: {
    lead: "The payoffs: what each side gains or loses when smugglers cross here.",
    defender: "Police",
    attacker: "Smuggler",
    covered: "Guarded",
    uncovered: "Unguarded",
    edit: "Edit these payoffs",
    edited: "Some payoffs were edited by hand. The edits stay, even if you estimate again.",
    restore: "Undo all edits",
    caution: {
      title: "Edit payoffs by hand?",
      text: "These figures come from the arrests, and the whole plan rests on them: a change at one post moves patrols at the others. To keep patrols at a post or away from it, add a rule instead.",
      action: "Edit anyway",
    },
  },
  faults: {
    swappedPayoffs: "A patrol must not hurt the police or help the smuggler. Are the two figures swapped?",
  },
};

/** @type {typeof en} */
export const es = {
  payoffs: {
    lead: "Los pagos: lo que gana o pierde cada parte cuando los traficantes cruzan por aquí.",
    defender: "Policía",
    attacker: "Traficante",
    covered: "Vigilado",
    uncovered: "Sin vigilar",
    edit: "Editar estos pagos",
    edited: "Hay pagos editados a mano. Se conservan aunque estime de nuevo.",
    restore: "Deshacer las ediciones",
    caution: {
      title: "¿Editar los pagos a mano?",
      text: "Estas cifras provienen de las detenciones y todo el plan depende de ellas: un cambio en un puesto mueve las patrullas de los demás. Para exigir o prohibir patrullas en un puesto, es mejor agregar una regla.",
      action: "Editar de todos modos",
    },
  },
  faults: {
    swappedPayoffs:
      "Una patrulla no puede perjudicar a la policía ni favorecer al traficante. ¿Están invertidas las cifras?",
  },
};
