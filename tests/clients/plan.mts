// A small fetch client: node plan.mjs URL GAME_JSON, with the key in RONDA_API_KEY.
// Its types come from: openapi-typescript openapi.yaml --output ronda.d.ts

import type { components, operations } from "./ronda.js";

declare const process: { argv: string[]; env: Record<string, string | undefined> };

type Schemas = components["schemas"];
type Json<Message> = Message extends { content: { "application/json": infer Body } } ? Body : never;
type Sent<Name extends keyof operations> = Json<operations[Name]["requestBody"]>;
type Answered<Name extends keyof operations> = Json<
  operations[Name]["responses"][keyof operations[Name]["responses"]]
>;

const [url, gameJson] = process.argv.slice(2);

async function call<Name extends keyof operations>(path: string, body?: Sent<Name>): Promise<Answered<Name>> {
  const answer = await fetch(url + path, {
    method: body ? "POST" : "GET",
    headers: { Authorization: `Bearer ${process.env.RONDA_API_KEY}`, "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });
  if (answer.ok) return answer.json();
  const problem: Schemas["Problem"] = await answer.json();
  throw new Error(`${problem.code}: ${problem.detail}`);
}

async function finish(job: Schemas["Job"]): Promise<Schemas["Job"]> {
  while (job.status === "queued" || job.status === "running") {
    await new Promise((resume) => setTimeout(resume, 100));
    job = await call<"getJob">(`/v1/jobs/${job.id}`);
  }
  if (job.status !== "succeeded") throw new Error(job.error?.detail ?? job.status);
  return job;
}

const game: Schemas["Game"] = JSON.parse(gameJson);
const { game_id } = await finish(await call<"createGame">("/v1/games", game));
const solution = await call<"getSolution">(`/v1/games/${game_id}/solution`);
const draw = await finish(await call<"createSchedule">(`/v1/games/${game_id}/schedules`, { periods: 3 }));
const schedule = await call<"getSchedule">(`/v1/schedules/${draw.schedule_id}`);

const posts = schedule.periods.flatMap((period) =>
  period.patrols.flatMap((patrol) => patrol.shifts.map((shift) => shift.target)),
);
console.log(JSON.stringify({ value: solution.defender_value, posts }));

// @ts-expect-error The types are exact enough to catch a slip.
const slip: Sent<"createSchedule"> = { method: "three_stage" };
