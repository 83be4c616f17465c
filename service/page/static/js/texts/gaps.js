/** These give a type to an English text that has gaps to fill. The Spanish one takes it from there. */

/** @typedef {Record<"post" | "day" | "pair" | "crime" | "count" | "column" | "rivals", string>} NoticeFields */

/** @param {(...parts: string[]) => string} fill */
export const gaps = (fill) => fill;
/** @param {(many: number, written?: string) => string} fill */
export const counted = (fill) => fill;
/** @param {(pair?: string, posts?: string, days?: string) => string} fill */
export const rule = (fill) => fill;
/** @param {(fields: NoticeFields) => string} fill */
export const notice = (fill) => fill;
