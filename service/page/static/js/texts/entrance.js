/** The welcome, and the request for a key. */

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
    refused: "That key was not accepted. It may be mistyped, or revoked.",
    signIn: "Sign in",
    signOut: "Sign out",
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
    refused: "La clave no fue aceptada. Puede estar mal escrita o revocada.",
    signIn: "Entrar",
    signOut: "Salir",
  },
};
