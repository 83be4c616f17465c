/** Requests to the public API. The key stays in this tab alone, unless a patrol asks its phone to keep it. */

import { refresh, state } from "./state.js";

const KEY = "ronda.key";
const KEPT = "ronda.kept.";

export class Refusal extends Error {
  /** @param {Api.Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/** @param {string} code one that the page words itself */
export const refusal = (code, status = 0) => new Refusal({ status, code, title: code, detail: code });

/**
 * Work outlives a lost connection, a restart and a change of key.
 * @param {unknown} error
 */
export const willPass = (error) =>
  error instanceof Refusal &&
  (error.problem.code === "unreachable" || [401, 429, 503].includes(error.problem.status));

export const staysSignedIn = () => sessionStorage.getItem(KEY) === null && localStorage.getItem(KEY) !== null;

/** Where the key is. What it has read is kept beside it, and goes when it goes. */
const keyStorage = () => (staysSignedIn() ? localStorage : sessionStorage);

export const hasKey = () => keyStorage().getItem(KEY) !== null;

/** @param {Storage} storage */
const keptIn = (storage) => Object.keys(storage).filter((name) => name.startsWith(KEPT));

/** @param {string} [key] */
export function keepKey(key) {
  for (const storage of [sessionStorage, localStorage])
    for (const name of [KEY, ...keptIn(storage)]) storage.removeItem(name);
  if (key) sessionStorage.setItem(KEY, key);
}

/** @param {boolean} stay */
export function staySignedIn(stay) {
  const [from, to] = stay ? [sessionStorage, localStorage] : [localStorage, sessionStorage];
  for (const name of [KEY, ...keptIn(from)]) {
    to.setItem(name, from.getItem(name) ?? "");
    from.removeItem(name);
  }
}

/** @param {string} name @param {unknown} value */
export function remember(name, value) {
  try {
    keyStorage().setItem(KEPT + name, JSON.stringify(value));
  } catch {
    keyStorage().removeItem(KEPT + name); // an older copy would mislead
  }
}

/** @param {string} name */
export const recall = (name) => JSON.parse(keyStorage().getItem(KEPT + name) ?? "null") ?? undefined;

/** @param {string} path @param {RequestInit} [options] */
export async function request(path, options = {}) {
  const headers = new Headers(options.headers);
  // A header cannot carry every character that can be pasted.
  if (hasKey())
    headers.set(
      "Authorization",
      `Bearer ${keyStorage()
        .getItem(KEY)
        ?.replace(/[^!-~]/g, "?")}`,
    );
  const answer = await fetch(path, { ...options, headers }).catch(() => {
    throw refusal("unreachable");
  });
  if (answer.ok || answer.status === 304) return answer;
  if (answer.status === 401) {
    keptIn(keyStorage()).forEach((name) => keyStorage().removeItem(name));
    state.asksForKey = true;
    state.focus = "key";
    refresh();
  }
  const problem = await answer.json().catch(() => undefined);
  throw problem?.code ? new Refusal(problem) : refusal("unreachable", answer.status);
}

/** @param {string} path */
export const get = async (path) => (await request(path)).json();

/**
 * A file goes as it is, so the service reads it however it was saved.
 * @param {string} path
 * @param {object} body
 */
export async function post(path, body = {}, type = "application/json") {
  const content = body instanceof Blob ? body : JSON.stringify(body);
  return (await request(path, { method: "POST", body: content, headers: { "Content-Type": type } })).json();
}

/**
 * @param {"PUT" | "PATCH"} method
 * @param {string} path
 * @param {object} body
 * @param {{headers?: Record<string, string>, signal?: AbortSignal}} [options]
 */
export function write(method, path, body, options = {}) {
  const headers = { "Content-Type": "application/json", ...options.headers };
  return request(path, { ...options, method, body: JSON.stringify(body), headers });
}

/** @param {string} path */
export const remove = (path) => request(path, { method: "DELETE" });

/**
 * A link could not carry the key.
 * @param {string} path
 * @param {string} name
 */
export async function download(path, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await request(path)).blob());
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Runs what the officer asked for, and shows its refusal if there is one.
 * @param {() => Promise<unknown>} action
 */
export async function attempt(action) {
  state.problem = undefined;
  state.problemInFile = false;
  state.requests += 1;
  refresh();
  try {
    await action();
  } catch (error) {
    report(error);
  } finally {
    state.requests -= 1;
    refresh();
  }
}

/** @param {unknown} error */
export function report(error) {
  if (!(error instanceof Refusal)) throw error;
  if (error.problem.status !== 401) state.problem = error.problem;
  refresh();
}
