// The test appends a `replay` of every operation: node replay.mjs URL, with the key in RONDA_API_KEY.

import type { paths } from "./ronda.js";

declare const process: { argv: string[]; env: Record<string, string | undefined> };

type Body<Operation> = Operation extends { requestBody?: { content: { "application/json": infer Json } } }
  ? Json
  : never;
type Status<Operation> = Operation extends { responses: infer Responses } ? keyof Responses : never;

async function replay<Path extends keyof paths, Method extends keyof paths[Path] & string>(
  _path: Path,
  method: Method,
  status: Status<paths[Path][Method]>,
  sent: { url: string; query: Record<string, string>; body?: Body<paths[Path][Method]>; file?: string },
): Promise<void> {
  const { "Idempotency-Key": once, ...query } = sent.query;
  const answer = await fetch(`${process.argv[2]}${sent.url}?${new URLSearchParams(query)}`, {
    method: method.toUpperCase(),
    headers: {
      Authorization: `Bearer ${process.env.RONDA_API_KEY}`,
      "Content-Type": sent.file ? "application/octet-stream" : "application/json",
      ...(once && { "Idempotency-Key": once }),
    },
    body: sent.file ? Uint8Array.from(atob(sent.file), (each) => each.charCodeAt(0)) : JSON.stringify(sent.body),
  });
  const text = await answer.text();
  if (answer.status !== status) throw new Error(`${method} ${sent.url}: ${text}`);
  console.log(answer.status);
}
