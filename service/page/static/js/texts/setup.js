/** A region from files: its layers, what is proposed from them, and the grouping of labels. */

import { counted, gaps } from "./gaps.js";

/** @param {string} one @param {string} several */
const some = (one, several) => counted((many, written) => `${written} ${many === 1 ? one : several}`);

export const en = {
  setup: {
    files: "Your files",
    fromFiles: "Load posts, precincts or roads from files",
    filesHint:
      "Spreadsheets, CSV, zipped Shapefiles, GeoPackage, KML, GPX or GeoJSON. Only posts are needed.",
    kinds: {
      posts: { file: "Posts file", some: some("post", "posts"), hint: "A name and coordinates for each" },
      stations: {
        file: "Precincts file",
        some: some("precinct", "precincts"),
        hint: "Where each precinct is based",
      },
      territories: {
        file: "Territories file",
        some: some("territory", "territories"),
        hint: "The outline of each precinct's ground",
      },
      roads: { file: "Roads file", some: some("road", "roads"), hint: "Roads and tracks, as lines" },
      origins: { file: "Origins file", some: some("origin", "origins"), hint: "Towns where crossings start" },
    },
    roles: { id: "Code", name: "Name", precinct: "Precinct", visibility: "Range of sight" },
    howRead: "How it was read",
    noColumn: "None",
    postsAssigned: gaps((ways) => `Posts assigned: ${ways}.`),
    assigned: {
      column: gaps((many) => `${many} by their file's column`),
      territory: gaps((many) => `${many} by their territory`),
      station: gaps((many) => `${many} to the nearest precinct`),
      nearness: gaps((many) => `${many} by nearness to each other, as no precinct was given`),
    },
    reassign: "Assign the posts another way",
    assignBy: "A post's precinct comes from",
    assignHint: "Where that does not tell, the next way in the list is used.",
    ways: {
      column: "Its file's column",
      territory: "The territory it lies in",
      station: "The nearest precinct",
      nearness: "Groups of nearby posts",
    },
    groups: "Number of groups",
    groupsHint: "One for each team that you can send. Leave it empty for about four posts in each.",
    propose: "Propose precincts and pairs",
    pairings: "Pairs",
    stranded: gaps((names) => `With no pair, nobody can guard the posts of ${names}.`),
    pairingsHint:
      "Two precincts staff each patrol. Untick those that cannot work together; choose a precinct to add another.",
    notices: {
      guessed_column: gaps((_, column) => `The column “${column}” was a guess. Check how the file was read.`),
      visibility_in_metres: gaps((_, column) => `“${column}” names no unit, and was read as metres.`),
      other_shapes: gaps((many) => `Shapes of another kind, passed over: ${many}.`),
      repeated_rows: gaps((rows) => `Rows left out, as they repeat an earlier one: ${rows}`),
      repeated_ids: gaps((rows) => `Rows that share a code or name, so their ids were numbered: ${rows}`),
      unnamed_rows: gaps((rows) => `Rows with no code or name, known by their number: ${rows}`),
      unplaced_stations: gaps((rows) => `Rows with no place that can be read, known by name alone: ${rows}`),
      unreadable_visibility: gaps((rows) => `Rows whose range of sight cannot be read: ${rows}`),
      unknown_stations: gaps(
        (names) => `The posts name precincts that no other file has. Misspelt? ${names}`,
      ),
      stations_matched: gaps((names) => `Taken for one precinct, spelt in two ways: ${names}`),
      other_folders: gaps((names) => `These folders of the file were not read: ${names}`),
      several_folders: gaps(
        (names) =>
          `All these folders were read. For one alone, correct the columns and give it as the sheet: ${names}`,
      ),
      no_choice_of_partners: gaps(
        (names) =>
          `Unless you send fewer pairs out, in the Patrols step, these must go out every time: ${names}`,
      ),
      far_pairs: gaps(
        (names) =>
          `These pairs send a precinct very far to a post. Set the farthest that one travels: ${names}`,
      ),
      posts_out_of_reach: gaps(
        (names) => `No pair can reach these posts within the limit, so they are never guarded: ${names}`,
      ),
      no_station_named: gaps((names) => `These posts name no precinct, so their place decided: ${names}`),
      outside_territories: gaps((names) => `These posts lie in no territory: ${names}`),
      far_from_stations: gaps((names) => `These posts are very far from every precinct's base: ${names}`),
      idle_precincts: gaps(
        (names) => `Left out, since neither they nor their neighbours have a post: ${names}`,
      ),
      one_precinct: gaps(
        (name) => `A patrol takes two precincts, so the posts of ${name} were grouped by nearness.`,
      ),
      rules_dropped: gaps((names) => `These rules are dropped, since their places are gone: ${names}`),
      fewer_patrols: gaps((many) => `Fewer pairs can now go out at once: ${many}.`),
      labels_grouped: gaps((_, crime) => `The rarer labels were first grouped as “${crime}”.`),
      many_origins: gaps((names) => `Only the origins nearest to the posts were kept for: ${names}`),
      unknown_crimes: gaps((names) => `Origins were left out, since no crime has their label: ${names}`),
    },
  },
  labels: {
    hint: "Each label counts as one crime. Tick several to group them, or to leave them out.",
    rows: "Rows",
    find: "Find labels",
    findHint: "Any part of a label. Separate several with commas.",
    tick: gaps((label) => `Tick ${label}`),
    tickAll: gaps((many) => `Tick all ${many} labels`),
    ticked: some("label ticked", "labels ticked"),
    countAs: "Count them as",
    newCrime: "A new crime",
    ownCrime: "A crime of its own",
    crimeName: "Name of the crime",
    apply: "Apply",
    propose: "Propose crimes for those labels",
    stakes: "What each crime is worth",
    stakesHint: gaps(
      (gain, cost) =>
        `For the smuggler, in any one unit. A proposed crime starts with a gain of ${gain} and a cost of ${cost}, so all weigh the same. Raise the gain of those that matter most.`,
    ),
    regionFirst: "The region needs posts, and at least one pair, before the risk can be estimated.",
    lostSets: counted(
      (many) =>
        `Arrest files of this plan that are no longer stored: ${many}. Upload them again to estimate anew.`,
    ),
  },
  problems: {
    wrong_shapes:
      "The file has no shapes of the kind needed: points for places, lines for roads, outlines for territories.",
  },
};

/** @type {typeof en} */
export const es = {
  setup: {
    files: "Sus archivos",
    fromFiles: "Cargar puestos, comisarías o caminos desde archivos",
    filesHint: "Planillas, CSV, Shapefile en zip, GeoPackage, KML, GPX o GeoJSON. Bastan los puestos.",
    kinds: {
      posts: {
        file: "Archivo de puestos",
        some: some("puesto", "puestos"),
        hint: "Nombre y coordenadas de cada uno",
      },
      stations: {
        file: "Archivo de comisarías",
        some: some("comisaría", "comisarías"),
        hint: "Dónde tiene su base cada comisaría",
      },
      territories: {
        file: "Archivo de territorios",
        some: some("territorio", "territorios"),
        hint: "La jurisdicción de cada comisaría",
      },
      roads: {
        file: "Archivo de caminos",
        some: some("camino", "caminos"),
        hint: "Caminos y huellas, como líneas",
      },
      origins: {
        file: "Archivo de orígenes",
        some: some("origen", "orígenes"),
        hint: "Dónde comienzan los cruces",
      },
    },
    roles: { id: "Código", name: "Nombre", precinct: "Comisaría", visibility: "Alcance visual" },
    howRead: "Cómo se leyó",
    noColumn: "Ninguna",
    postsAssigned: (ways) => `Puestos asignados: ${ways}.`,
    assigned: {
      column: (many) => `${many} por la columna de su archivo`,
      territory: (many) => `${many} por su territorio`,
      station: (many) => `${many} a la comisaría más cercana`,
      nearness: (many) => `${many} por cercanía entre ellos, a falta de comisaría`,
    },
    reassign: "Asignar los puestos de otra manera",
    assignBy: "La comisaría de un puesto sale de",
    assignHint: "Donde eso no alcanza, se usa la siguiente manera de la lista.",
    ways: {
      column: "La columna de su archivo",
      territory: "El territorio en que está",
      station: "La comisaría más cercana",
      nearness: "Grupos de puestos cercanos",
    },
    groups: "Cantidad de grupos",
    groupsHint: "Uno por cada equipo que pueda enviar. Déjelo vacío para unos cuatro puestos por grupo.",
    propose: "Proponer comisarías y parejas",
    pairings: "Parejas",
    stranded: (names) => `Sin pareja, nadie puede vigilar los puestos de ${names}.`,
    pairingsHint:
      "Cada patrulla la forman dos comisarías. Desmarque las que no pueden trabajar juntas; elija una comisaría para agregar otra.",
    notices: {
      guessed_column: (_, column) =>
        `La columna “${column}” es una suposición. Revise cómo se leyó el archivo.`,
      visibility_in_metres: (_, column) => `“${column}” no indica la unidad y se leyó en metros.`,
      other_shapes: (many) => `Figuras de otro tipo, que se omitieron: ${many}.`,
      repeated_rows: (rows) => `Filas omitidas por repetir una anterior: ${rows}`,
      repeated_ids: (rows) => `Filas con código o nombre repetido, a las que se agregó un número: ${rows}`,
      unnamed_rows: (rows) => `Filas sin código ni nombre, identificadas por su número: ${rows}`,
      unplaced_stations: (rows) => `Filas sin un lugar legible, identificadas solo por su nombre: ${rows}`,
      unreadable_visibility: (rows) => `Filas cuyo alcance visual no se puede leer: ${rows}`,
      unknown_stations: (names) =>
        `Los puestos nombran comisarías que ningún otro archivo tiene. ¿Mal escritas? ${names}`,
      stations_matched: (names) => `Se tomaron por una misma comisaría, escrita de dos formas: ${names}`,
      other_folders: (names) => `Estas carpetas del archivo no se leyeron: ${names}`,
      several_folders: (names) =>
        `Se leyeron todas estas carpetas. Para leer una sola, corrija las columnas e indíquela como hoja: ${names}`,
      no_choice_of_partners: (names) =>
        `Salvo que envíe menos parejas, en el paso Patrullas, estas deben salir siempre: ${names}`,
      far_pairs: (names) =>
        `Estas parejas envían a una comisaría muy lejos. Fije la distancia máxima a un puesto: ${names}`,
      posts_out_of_reach: (names) =>
        `Ninguna pareja llega a estos puestos dentro del límite, así que nunca se vigilan: ${names}`,
      no_station_named: (names) =>
        `Estos puestos no indican comisaría, así que decidió su ubicación: ${names}`,
      outside_territories: (names) => `Estos puestos no están en ningún territorio: ${names}`,
      far_from_stations: (names) => `Estos puestos están muy lejos de todas las comisarías: ${names}`,
      idle_precincts: (names) => `Se omitieron, porque ni ellas ni sus vecinas tienen puestos: ${names}`,
      one_precinct: (name) =>
        `Una patrulla requiere dos comisarías, así que los puestos de ${name} se agruparon por cercanía.`,
      rules_dropped: (names) => `Se quitan estas reglas, porque sus lugares ya no están: ${names}`,
      fewer_patrols: (many) => `Ahora pueden salir menos parejas a la vez: ${many}.`,
      labels_grouped: (_, crime) => `Las etiquetas menos frecuentes se agruparon al inicio como “${crime}”.`,
      many_origins: (names) => `Solo se conservaron los orígenes más cercanos a los puestos para: ${names}`,
      unknown_crimes: (names) => `Se omitieron orígenes, porque ningún delito tiene su etiqueta: ${names}`,
    },
  },
  labels: {
    hint: "Cada etiqueta cuenta como un delito. Marque varias para agruparlas o excluirlas.",
    rows: "Filas",
    find: "Buscar etiquetas",
    findHint: "Cualquier parte de una etiqueta. Separe varias con comas.",
    tick: (label) => `Marcar ${label}`,
    tickAll: (many) => `Marcar las ${many} etiquetas`,
    ticked: some("etiqueta marcada", "etiquetas marcadas"),
    countAs: "Contarlas como",
    newCrime: "Delito nuevo",
    ownCrime: "Un delito aparte",
    crimeName: "Nombre del delito",
    apply: "Aplicar",
    propose: "Proponer delitos para esas etiquetas",
    stakes: "Cuánto vale cada delito",
    stakesHint: (gain, cost) =>
      `Para el traficante, en una misma unidad. Un delito propuesto parte con ganancia ${gain} y costo ${cost}, así que todos pesan igual. Suba la ganancia de los que más importan.`,
    regionFirst: "La región necesita puestos y al menos una pareja para poder estimar el riesgo.",
    lostSets: (many) =>
      `Archivos de detenciones de este plan que ya no están guardados: ${many}. Súbalos de nuevo para volver a estimar.`,
  },
  problems: {
    wrong_shapes:
      "El archivo no tiene figuras del tipo necesario: puntos para lugares, líneas para caminos, contornos para territorios.",
  },
};
