/** How far to trust an estimate, and what it rests on. */

import { counted, gaps } from "./gaps.js";

export const en = {
  trust: {
    title: "How far to trust this",
    headline: {
      better_than_even: "Tested: this risk predicts better than chance",
      like_even: "This risk has not yet been shown to beat chance",
      worse_than_even: "Do not rely on this risk: it predicts worse than chance",
      untested: "This risk has not been tested",
    },
    verdicts: {
      better_than_even: "better than chance",
      like_even: "not shown to be better than chance",
      worse_than_even: "worse than chance",
      untested: "not tested",
    },
    except: gaps((crimes) => `Do not rely on it for ${crimes}: there it predicts worse than chance.`),
    follows: {
      better_than_even: "Ronda hid part of the records, estimated from the rest, and compared.",
      like_even: "A plan made from it may do no better than patrols spread evenly.",
      worse_than_even: "A plan made from it is likely to guard the wrong posts.",
      untested:
        "Too few records lie near the posts to tell, so a plan made from it may guard the wrong ones.",
    },
    advice: {
      better_than_even: "",
      like_even: "Visit every post now and then, and learn from the patrols' reports.",
      worse_than_even:
        "The routes may have changed: use only recent arrests, and visit every post now and then.",
      untested:
        "Add arrests made near the posts, or visit every post now and then and learn from the reports.",
    },
    provenBut: {
      like_even: "But the estimate has not been shown to beat chance.",
      worse_than_even: "But the estimate fails its test, so the proof says little about the border.",
      untested: "But the estimate is untested, so nothing shows that it fits the border.",
    },
    learningHelps: "Learning from the arrests near each post predicted clearly better.",
    tryLearning: "Learn from the arrests near each post instead, or check the roads and origins.",
    useLearning: "Learn from the arrests",
    editsUntested: "The payoffs that you edited are no part of this test.",
    madeUntested:
      "It was estimated before Ronda made tests, so a plan made from it may guard the wrong posts. Estimate it again.",
    noEstimate:
      "No stored estimate lies behind these payoffs, so nothing shows that they fit the border. To test them, estimate from a region and its arrests.",
    testNow: "Estimate and test it",
    chooseCrime: "The test of each crime",
    nothingScored: "This crime has no records near the posts to test on.",
    scored: {
      later_incidents: gaps((many, day) => `the ${many} arrests near posts since ${day}`),
      cross_validation: gaps((many) => `the ${many} arrests near posts, hidden in turns`),
      later_reports: gaps((many, day) => `the ${many} crossings that patrols saw since ${day}`),
    },
    top: counted((many, written) =>
      many === 1 ? "The post ranked highest" : `The ${written} posts ranked highest`,
    ),
    held: gaps(
      (top, share, scored, even) => `${top} held ${share} of ${scored}. By chance it would be ${even}.`,
    ),
    heldOverall: gaps(
      (share, many, even) =>
        `Over all crimes, the posts ranked highest held ${share} of the ${many} records kept for the test. By chance it would be ${even}.`,
    ),
    couldBeLuck: "With these records, a gap of that size can still be luck.",
    spreadOut: "It told the quiet posts from the others, though no post stood out.",
    starved: "It gave too little to some posts that turned out to be busy.",
    fewPlaces:
      "These arrests have no dates and lie at a few points, so one large group looks like many arrests. Give their dates or exact places.",
    tooFew: gaps((scored) => `No verdict can rest on ${scored}.`),
    arrestsCaveat:
      "Arrests also record where police went, so this test cannot show crossings where nobody looked.",
    reportsCaveat: "This allows for the nights watched. It says nothing of posts that nobody watched.",
    compare: "More about this test",
    forecast: "Method",
    atTop: "At its top posts",
    bits: "Score",
    bitsHint:
      "A score above 0 is better than chance, and higher is better. The figure after ± says how uncertain it is.",
    inUse: gaps((name) => `${name} (in use)`),
    forecasts: {
      even: "An even spread",
      counts: "Counting arrests",
      flow: "Routes alone",
      learned: "Learned",
      without_reports: "Learned, without reports",
    },
    plot: {
      title: "Predicted against observed, by post",
      predicted: "Predicted",
      arrested: "Arrests",
      seen: "Seen",
      dot: gaps((post, predicted, observed) => `${post}: ${predicted} predicted, ${observed} observed`),
      caption: "Each dot is a post. Above the line, more happened than predicted.",
    },
  },
  evidence: {
    near: gaps(
      (near, all, km, posts) =>
        `Arrests within ${km} km of a post: ${near} of ${all}. Close enough to count for one: ${posts}.`,
    ),
    distant:
      "The distant ones bend the routes and the weight of each crime. Leave them out unless they came across this border.",
    noneNear: "The risk then says little about this border. Check the file and its coordinates.",
    keepNear: gaps((km) => `Keep only those within ${km} km`),
    sources: "What it rests on",
    sourcesHint:
      "Each source weighs by how well it predicts the arrests near posts. Routes need roads and origins.",
    crime: "Crime",
    arrestsNear: "Arrests near posts",
    routes: "Routes",
    even: "Even spread",
    arrestsAge: gaps(
      (crime, days) => `${crime}: recent arrests predict better, so one counts half after ${days} days.`,
    ),
    reports: "What patrols' findings changed",
    reportsUsed: gaps(
      (shifts, nights, seen) =>
        `Shifts reported: ${shifts}. Nights watched: ${nights}. Crossings seen: ${seen}.`,
    ),
    logged: gaps((many) => `Of those shifts, ${many} come from your patrol logs.`),
    weekdays: "Busier and quieter nights",
    weekdaysHint: "Against an average night. Arrests also show on which nights police went out.",
    weekdaysAlike:
      "The arrests show no clear difference between the nights of the week, so all weigh the same.",
    countedOnce: gaps((many) => `Arrests that are in both a file and a report, and count once: ${many}.`),
    shy: gaps(
      (share) =>
        `Its smugglers avoid patrols: a post that is guarded one night in five loses at least ${share} of its crossings. The risk allows for that.`,
    ),
    moved: gaps((crime, share) => `${crime}: ${share} of its risk moved to other posts.`),
    gain: gaps(
      (after, before) => `Its top posts held ${after} of later crossings, against ${before} without reports.`,
    ),
    tooFewReports: "There are too few reports to test that yet.",
    reportsAge: gaps((days) => `Its routes are changing, so a report counts half after ${days} days.`),
    post: "Post",
    nights: "Nights",
    seen: "Seen",
    share: "Share",
    unwatched: gaps((posts) => `No report covers ${posts}.`),
    watchAll:
      "Their risk still rests on arrests alone. In the Patrols step, have every post visited now and then.",
    crossings: "Crossings at this post",
    likely: "Likely range",
    range: gaps((low, high) => `${low} to ${high}`),
    likelyHint: "Its share of each crime's crossings. The range should hold the true share 19 times in 20.",
  },
};

/** @type {typeof en} */
export const es = {
  trust: {
    title: "Cuánto confiar en esto",
    headline: {
      better_than_even: "Puesto a prueba: este riesgo predice mejor que el azar",
      like_even: "Aún no se ha mostrado que este riesgo supere al azar",
      worse_than_even: "No se fíe de este riesgo: predice peor que el azar",
      untested: "Este riesgo no se ha puesto a prueba",
    },
    verdicts: {
      better_than_even: "mejor que el azar",
      like_even: "no se ha mostrado mejor que el azar",
      worse_than_even: "peor que el azar",
      untested: "sin poner a prueba",
    },
    except: (crimes) => `No se fíe de él para ${crimes}: ahí predice peor que el azar.`,
    follows: {
      better_than_even: "Ronda ocultó parte de los registros, estimó con el resto y comparó.",
      like_even: "Un plan basado en él puede no superar a patrullas repartidas por igual.",
      worse_than_even: "Es probable que un plan basado en él vigile los puestos equivocados.",
      untested:
        "Hay muy pocos registros cerca de los puestos para saberlo, así que un plan basado en él puede vigilar los equivocados.",
    },
    advice: {
      better_than_even: "",
      like_even: "Visite todos los puestos de vez en cuando y aprenda de los partes de las patrullas.",
      worse_than_even:
        "Las rutas pueden haber cambiado: use solo detenciones recientes y visite todos los puestos de vez en cuando.",
      untested:
        "Agregue detenciones hechas cerca de los puestos, o visítelos todos de vez en cuando y aprenda de los partes.",
    },
    provenBut: {
      like_even: "Pero no se ha mostrado que la estimación supere al azar.",
      worse_than_even: "Pero la estimación no pasa su prueba, así que eso dice poco de la frontera.",
      untested: "Pero la estimación no se ha puesto a prueba, así que nada indica que refleje la frontera.",
    },
    learningHelps: "Aprender de las detenciones cercanas a cada puesto predijo claramente mejor.",
    tryLearning: "Aprenda de las detenciones cercanas a cada puesto, o revise los caminos y los orígenes.",
    useLearning: "Aprender de las detenciones",
    editsUntested: "Los pagos que usted editó no forman parte de esta prueba.",
    madeUntested:
      "Se estimó antes de que Ronda hiciera pruebas, así que un plan basado en él puede vigilar los puestos equivocados. Estímelo de nuevo.",
    noEstimate:
      "No hay una estimación guardada detrás de estos pagos, así que nada indica que reflejen la frontera. Para probarlos, estime con una región y sus detenciones.",
    testNow: "Estimar y poner a prueba",
    chooseCrime: "La prueba de cada delito",
    nothingScored: "Este delito no tiene registros cerca de los puestos con los que probar.",
    scored: {
      later_incidents: (many, day) => `las ${many} detenciones cerca de puestos desde el ${day}`,
      cross_validation: (many) => `las ${many} detenciones cerca de puestos, ocultadas por partes`,
      later_reports: (many, day) => `los ${many} cruces que las patrullas vieron desde el ${day}`,
    },
    top: (many, written) =>
      many === 1 ? "El puesto de mayor riesgo reunió" : `Los ${written} puestos de mayor riesgo reunieron`,
    held: (top, share, scored, even) => `${top} el ${share} de ${scored}. Al azar sería el ${even}.`,
    heldOverall: (share, many, even) =>
      `En el conjunto de los delitos, los puestos de mayor riesgo reunieron el ${share} de los ${many} registros reservados para la prueba. Al azar sería el ${even}.`,
    couldBeLuck: "Con estos registros, una diferencia así aún puede ser suerte.",
    spreadOut: "Distinguió los puestos tranquilos de los demás, aunque ninguno sobresalió.",
    starved: "Dio muy poco a algunos puestos que resultaron tener mucha actividad.",
    fewPlaces:
      "Estas detenciones no tienen fecha y están en unos pocos puntos, así que un grupo grande parece muchas detenciones. Indique sus fechas o sus lugares exactos.",
    tooFew: (scored) => `No se puede concluir nada con ${scored}.`,
    arrestsCaveat:
      "Las detenciones también registran adónde fue la policía, así que esta prueba no muestra cruces donde nadie miró.",
    reportsCaveat: "Esto toma en cuenta las noches vigiladas. No dice nada de los puestos que nadie vigiló.",
    compare: "Más sobre esta prueba",
    forecast: "Método",
    atTop: "En sus primeros puestos",
    bits: "Puntaje",
    bitsHint:
      "Un puntaje sobre 0 es mejor que el azar, y más es mejor. La cifra tras ± dice cuán incierto es.",
    inUse: (name) => `${name} (en uso)`,
    forecasts: {
      even: "Reparto parejo",
      counts: "Contar detenciones",
      flow: "Solo rutas",
      learned: "Aprendido",
      without_reports: "Aprendido, sin partes",
    },
    plot: {
      title: "Lo previsto frente a lo observado, por puesto",
      predicted: "Previsto",
      arrested: "Detenciones",
      seen: "Vistos",
      dot: (post, predicted, observed) => `${post}: previsto ${predicted}, observado ${observed}`,
      caption: "Cada punto es un puesto. Sobre la línea, hubo más de lo previsto.",
    },
  },
  evidence: {
    near: (near, all, km, posts) =>
      `Detenciones a menos de ${km} km de un puesto: ${near} de ${all}. Tan cerca que cuentan para uno: ${posts}.`,
    distant:
      "Las lejanas alteran las rutas y el peso de cada delito. Exclúyalas, salvo que hayan cruzado por esta frontera.",
    noneNear: "Así, el riesgo dice poco de esta frontera. Revise el archivo y sus coordenadas.",
    keepNear: (km) => `Usar solo las que están a menos de ${km} km`,
    sources: "En qué se basa",
    sourcesHint:
      "Cada fuente pesa según lo bien que predice las detenciones cerca de los puestos. Las rutas necesitan caminos y orígenes.",
    crime: "Delito",
    arrestsNear: "Detenciones cercanas",
    routes: "Rutas",
    even: "Reparto parejo",
    arrestsAge: (crime, days) =>
      `${crime}: las detenciones recientes predicen mejor, así que una vale la mitad a los ${days} días.`,
    reports: "Qué cambiaron los hallazgos de las patrullas",
    reportsUsed: (shifts, nights, seen) =>
      `Turnos informados: ${shifts}. Noches vigiladas: ${nights}. Cruces vistos: ${seen}.`,
    logged: (many) => `De esos turnos, ${many} vienen de sus libros de patrullaje.`,
    weekdays: "Noches con más y con menos cruces",
    weekdaysHint:
      "Frente a una noche promedio. Las detenciones también muestran en qué noches salió la policía.",
    weekdaysAlike:
      "Las detenciones no muestran una diferencia clara entre las noches de la semana, así que todas pesan igual.",
    countedOnce: (many) => `Detenciones que están en un archivo y en un parte, y cuentan una vez: ${many}.`,
    shy: (share) =>
      `Sus traficantes evitan las patrullas: un puesto vigilado una noche de cada cinco pierde al menos el ${share} de sus cruces. El riesgo lo tiene en cuenta.`,
    moved: (crime, share) => `${crime}: el ${share} de su riesgo pasó a otros puestos.`,
    gain: (after, before) =>
      `Sus primeros puestos reunieron el ${after} de los cruces posteriores, frente al ${before} sin partes.`,
    tooFewReports: "Aún hay muy pocos partes para ponerlo a prueba.",
    reportsAge: (days) => `Sus rutas están cambiando, así que un parte vale la mitad a los ${days} días.`,
    post: "Puesto",
    nights: "Noches",
    seen: "Vistos",
    share: "Parte",
    unwatched: (posts) => `Ningún parte cubre ${posts}.`,
    watchAll:
      "Su riesgo sigue basado solo en las detenciones. En el paso Patrullas, haga visitar todos los puestos de vez en cuando.",
    crossings: "Cruces por este puesto",
    likely: "Rango probable",
    range: (low, high) => `${low} a ${high}`,
    likelyHint:
      "Su parte de los cruces de cada delito. El rango debería contener la parte real 19 de cada 20 veces.",
  },
};
