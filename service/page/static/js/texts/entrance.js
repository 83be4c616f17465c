/** The welcome, and the ways in. */

import { gaps } from "./gaps.js";

export const en = {
  welcome: {
    title: "Patrols that are hard to predict",
    lead: "Ronda learns from your arrest records where crossings are likely, and draws night patrols that guard those places most often, on nights drawn by chance.",
    start: "Start from your file of posts",
    startHint: "A spreadsheet or GIS layer with the name and coordinates of each place that you can guard.",
    synthetic: "The example's posts, roads and arrests are synthetic.",
    steps: {
      region: "Load or mark the posts, and the precincts that staff them.",
      arrests: "Upload your records as they are.",
      risk: "See where crossings do the most harm.",
      patrols: "Say who is available, and add your rules.",
      plan: "See how often to guard each post.",
      schedule: "Print or download each precinct's shifts.",
    },
  },
  key: {
    title: "Enter your key",
    lead: "Schedules are confidential, so this service asks for a key.",
    label: "Access key",
    hint: "Whoever runs Ronda can give you one. It is forgotten when you close this tab.",
    refused: "That key was not accepted. It may be mistyped, or your access may have ended.",
    signIn: "Sign in",
    signOut: "Sign out",
  },
  joining: {
    lead: "Schedules are confidential. Use your unit's account, an invitation, or a key.",
    withAccount: "Use your unit's account",
    failures: {
      provider_down: "Your unit's sign-in service is not answering. Try again later.",
      not_confirmed: "The sign-in was not confirmed, or took too long. Try again.",
      no_group: "Your account is in no group that may use Ronda. Ask whoever runs it.",
      removed: "An admin has removed your access to Ronda.",
    },
    stay: {
      question: gaps((name) => `You are in, as ${name}. Stay signed in on this device?`),
      hint: "Only if it is yours and has a screen lock. Otherwise you will need a new invitation once you close this tab.",
      yes: "Stay signed in",
      no: "Just this once",
    },
    replace: {
      title: "Use this invitation?",
      text: "This device is already signed in. The invitation would take the place of that.",
      action: "Use the invitation",
    },
    leave: { title: "Sign out?", text: "You will need a new invitation to come back.", action: "Sign out" },
  },
  problems: {
    invalid_invitation: "This invitation has been used, has expired, or was withdrawn. Ask for a new one.",
    not_signed_in: "The sign-in was not confirmed, or took too long. Try again.",
  },
};

/** @type {typeof en} */
export const es = {
  welcome: {
    title: "Patrullas difíciles de predecir",
    lead: "Ronda aprende de sus registros de detenciones por dónde es probable que crucen, y sortea patrullas nocturnas que vigilan más esos lugares, en noches elegidas al azar.",
    start: "Empezar con su archivo de puestos",
    startHint: "Una planilla o capa SIG con el nombre y las coordenadas de cada lugar que puede vigilar.",
    synthetic: "Los puestos, caminos y detenciones del ejemplo son sintéticos.",
    steps: {
      region: "Cargue o marque los puestos y las comisarías que los cubren.",
      arrests: "Suba sus registros tal como están.",
      risk: "Vea dónde causan más daño los cruces.",
      patrols: "Indique con quién cuenta y agregue sus reglas.",
      plan: "Vea con qué frecuencia vigilar cada puesto.",
      schedule: "Imprima o descargue los turnos de cada comisaría.",
    },
  },
  key: {
    title: "Ingrese su clave",
    lead: "Los turnos son reservados, por lo que este servicio pide una clave.",
    label: "Clave de acceso",
    hint: "Pídala a quien administra Ronda. Se olvida al cerrar esta pestaña.",
    refused: "La clave no fue aceptada. Puede estar mal escrita, o su acceso puede haber terminado.",
    signIn: "Entrar",
    signOut: "Salir",
  },
  joining: {
    lead: "Los turnos son reservados. Use la cuenta de su unidad, una invitación o una clave.",
    withAccount: "Usar la cuenta de su unidad",
    failures: {
      provider_down: "El servicio de cuentas de su unidad no responde. Inténtelo más tarde.",
      not_confirmed: "El ingreso no se confirmó, o tardó demasiado. Inténtelo de nuevo.",
      no_group: "Su cuenta no está en ningún grupo que pueda usar Ronda. Consulte a quien lo administra.",
      removed: "Un administrador le quitó el acceso a Ronda.",
    },
    stay: {
      question: (name) => `Entró como ${name}. ¿Mantener la sesión en este equipo?`,
      hint: "Solo si es suyo y tiene bloqueo de pantalla. Si no, necesitará otra invitación al cerrar esta pestaña.",
      yes: "Mantener la sesión",
      no: "Solo esta vez",
    },
    replace: {
      title: "¿Usar esta invitación?",
      text: "Este equipo ya tiene una sesión. La invitación la reemplazaría.",
      action: "Usar la invitación",
    },
    leave: { title: "¿Salir?", text: "Necesitará otra invitación para volver a entrar.", action: "Salir" },
  },
  problems: {
    invalid_invitation: "Esta invitación ya se usó, venció o fue retirada. Pida otra.",
    not_signed_in: "El ingreso no se confirmó, o tardó demasiado. Inténtelo de nuevo.",
  },
};
