/** Requests to the public API. The key stays in this tab alone. */

import { refresh, state } from "./state.js";

const KEY = "ronda.key";

export class Refusal extends Error {
  /** @param {Api.Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/** @param {string} code one that the page words itself */
export const refusal = (code, status = 0) => new Refusal({ status, code, title: code, detail: code });

export const hasKey = () => sessionStorage.getItem(KEY) !== null;

/** @param {string} [key] */
export function keepKey(key) {
  if (key) sessionStorage.setItem(KEY, key);
  else sessionStorage.removeItem(KEY);
}

/** @param {string} path @param {RequestInit} [options] */
export async function request(path, options = {}) {
  const headers = new Headers(options.headers);
  // A header cannot carry every character that can be pasted.
  if (hasKey())
    headers.set("Authorization", `Bearer ${sessionStorage.getItem(KEY)?.replace(/[^!-~]/g, "?")}`);
  const answer = await fetch(path, { ...options, headers }).catch(() => {
    throw refusal("unreachable");
  });
  if (answer.ok) return answer;
  if (answer.status === 401) {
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
