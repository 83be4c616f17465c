/** How any uploaded file was read: doubts about its columns, places and dates, and why it was refused. */

import { gaps, notice } from "./gaps.js";

export const en = {
  columns: { joined: "Read with them" },
  files: {
    yearFirst: "The year comes first: 24-03-05 is 5 March 2024",
    timeZone: "Time zone of the arrests",
    timeZoneHint: "Only if the file's times are in UTC.",
    asWritten: "Take the dates as written",
    statedCrs: gaps((crs) => `The file states ${crs}. Leave this empty to use that.`),
    sheet: "Sheet, layer or file in the zip",
    sheetHint: "Its name, if there are several. In KML, a folder's.",
  },
  skips: {
    placeholder_coordinates: "The coordinates stand for an unknown place, as -1, -1 does",
    outside_crs: "The place is far outside the area of its coordinate system",
  },
  problems: {
    wrong_crs:
      "The coordinates lie far outside the area of that coordinate system. Give the right one under More options.",
  },
  faults: {
    foreignFormat: gaps(
      (format) =>
        `Ronda does not read this format: ${format}. It reads CSV, Excel, ods, GeoJSON, GeoPackage, KML, KMZ, GPX and zipped Shapefiles.`,
    ),
    missingPart: gaps((part) => `The Shapefile lacks its ${part} file. Put all of its files in one zip.`),
  },
  notices: {
    rival_columns: notice(
      ({ column, rivals }) =>
        `${column} was read, but the right column could also be ${rivals}. Correct the columns if it is.`,
    ),
    doubtful_column: notice(({ column }) => `${column} was read, but may hold something else. Check it.`),
    doubtful_encoding: notice(
      () => "Some text looks garbled. Save the file as UTF-8, or choose its text encoding.",
    ),
    swapped_coordinates: notice(
      ({ column }) =>
        `In ${column} the longitude stood in the latitude's place, and was read as such. Check the map.`,
    ),
    ambiguous_coordinate_order: notice(
      ({ column }) =>
        `${column} does not say which coordinate comes first, and the latitude was assumed. If the map is wrong, rename the column “lon, lat”.`,
    ),
    assumed_hemisphere: notice(
      () =>
        "The file does not say if its UTM zone is north or south. If the map is wrong, give the coordinate system, such as UTM 19S.",
    ),
    crs_overruled: notice(() => "The coordinate system that you gave was used instead of the file's own."),
    outside_crs: notice(
      ({ count }) => `Rows far outside the area of the coordinate system: ${count}. Is it the right one?`,
    ),
    far_from_land: notice(
      () =>
        "Most places are far out at sea or near a pole. Are the coordinates swapped, or without their minus signs?",
    ),
    stray_places: notice(
      ({ count }) => `Rows more than 500 km from the rest: ${count}. They were accepted; check the map.`,
    ),
    no_dates: notice(({ rivals }) =>
      rivals
        ? `No arrest has a date. Not read, as it seems to date something else, such as a birth: ${rivals}.`
        : "No arrest has a date. If the file has dates, correct the columns.",
    ),
    two_digit_years: notice(
      () =>
        "In dates such as 24-03-05 the year could come first or last. Check the dates above, and correct the columns if they are wrong.",
    ),
    not_records: notice(
      ({ count }) => `Rows left out, as they hold totals, tags, notes or the header again: ${count}.`,
    ),
    far_from_crs: notice(
      ({ count }) => `Shapes that reach far outside their coordinate system's area: ${count}. Check the map.`,
    ),
    dates_swapped_back: notice(
      ({ count }) =>
        `A spreadsheet had swapped day and month in some dates, so they were swapped back: ${count}. Check the dates.`,
    ),
    dates_may_be_swapped: notice(
      ({ count }) =>
        `A spreadsheet may have swapped day and month in some dates: ${count}. Check them in the file.`,
    ),
    utc_times: notice(
      () =>
        "The times are in UTC, so evening arrests may count on the next day. Correct the columns, and choose a time zone.",
    ),
  },
};

/** @type {typeof en} */
export const es = {
  columns: { joined: "Leídas con ellas" },
  files: {
    yearFirst: "El año va primero: 24-03-05 es el 5 de marzo de 2024",
    timeZone: "Zona horaria de las detenciones",
    timeZoneHint: "Solo si las horas del archivo están en UTC.",
    asWritten: "Tomar las fechas como están escritas",
    statedCrs: (crs) => `El archivo declara ${crs}. Deje esto vacío para usarlo.`,
    sheet: "Hoja, capa o archivo del zip",
    sheetHint: "Su nombre, si hay más de uno. En KML, el de una carpeta.",
  },
  skips: {
    placeholder_coordinates: "Las coordenadas indican un lugar desconocido, como -1, -1",
    outside_crs: "El lugar está muy lejos del área de su sistema de coordenadas",
  },
  problems: {
    wrong_crs:
      "Las coordenadas quedan muy lejos del área de ese sistema de coordenadas. Indique el correcto en Más opciones.",
  },
  faults: {
    foreignFormat: (format) =>
      `Ronda no lee este formato: ${format}. Lee CSV, Excel, ods, GeoJSON, GeoPackage, KML, KMZ, GPX y Shapefiles en zip.`,
    missingPart: (part) => `Al Shapefile le falta su archivo ${part}. Ponga todos sus archivos en un zip.`,
  },
  notices: {
    rival_columns: ({ column, rivals }) =>
      `Se leyó ${column}, pero la columna correcta también podría ser ${rivals}. Si es así, corrija las columnas.`,
    doubtful_column: ({ column }) => `Se leyó ${column}, pero podría contener otra cosa. Revísela.`,
    doubtful_encoding: () =>
      "Parte del texto se ve ilegible. Guarde el archivo como UTF-8, o elija su codificación.",
    swapped_coordinates: ({ column }) =>
      `En ${column} la longitud estaba en el lugar de la latitud, y se leyó como longitud. Revise el mapa.`,
    ambiguous_coordinate_order: ({ column }) =>
      `${column} no indica qué coordenada va primero, y se supuso que la latitud. Si el mapa está mal, cambie el nombre de la columna a «lon, lat».`,
    assumed_hemisphere: () =>
      "El archivo no indica si su huso UTM es norte o sur. Si el mapa está mal, indique el sistema de coordenadas, por ejemplo UTM 19S.",
    crs_overruled: () => "Se usó el sistema de coordenadas que usted indicó, y no el del archivo.",
    outside_crs: ({ count }) =>
      `Filas muy lejos del área del sistema de coordenadas: ${count}. ¿Es el sistema correcto?`,
    far_from_land: () =>
      "La mayoría de los lugares queda en alta mar o cerca de un polo. ¿Están invertidas las coordenadas, o les falta el signo menos?",
    stray_places: ({ count }) => `Filas a más de 500 km del resto: ${count}. Se aceptaron; revise el mapa.`,
    no_dates: ({ rivals }) =>
      rivals
        ? `Ninguna detención tiene fecha. No se leyó, porque parece fechar otra cosa, como un nacimiento: ${rivals}.`
        : "Ninguna detención tiene fecha. Si el archivo trae fechas, corrija las columnas.",
    two_digit_years: () =>
      "En fechas como 24-03-05 el año podría ir al principio o al final. Revise las fechas de arriba y corrija las columnas si están mal.",
    not_records: ({ count }) =>
      `Filas omitidas por traer totales, etiquetas, notas o de nuevo el encabezado: ${count}.`,
    far_from_crs: ({ count }) =>
      `Figuras que llegan muy lejos del área de su sistema de coordenadas: ${count}. Revise el mapa.`,
    dates_swapped_back: ({ count }) =>
      `Una planilla había invertido el día y el mes en algunas fechas, que se corrigieron: ${count}. Revise las fechas.`,
    dates_may_be_swapped: ({ count }) =>
      `Una planilla pudo invertir el día y el mes en algunas fechas: ${count}. Revíselas en el archivo.`,
    utc_times: () =>
      "Las horas están en UTC, así que las detenciones de la noche pueden contar al día siguiente. Corrija las columnas y elija una zona horaria.",
  },
};
