import { randomUUID } from "node:crypto";
import { makeKey } from "@/lib/features/keys/client/wrapping";
import { signText } from "@/lib/features/keys/client/prove";
import { deviceHeader } from "@/lib/kernel/device";
import { authorshipText } from "@/lib/sync/authorship";
import { newIdentity } from "@/lib/sync/client/storage";
import {
  passHeader,
  protocolVersion,
  type PullReply,
  type PushReply,
  type SentCommand,
} from "@/lib/sync/protocol";
import { rate, type BenchCase } from "./support/case";
import { command, withServer, type Server } from "./support/server";
import { elapsedMs } from "./support/timing";

const tablets = 200;
const commandsEach = 50;
const operator = { login: "operator", password: "a bench password" };

interface Person {
  id: string;
  cookie: string;
}

export const reconnect: BenchCase = {
  name: "reconnect",
  run: () =>
    withServer(async (server) => {
      const person = await setUp(server);
      const waiting: (() => Promise<void>)[] = [];
      for (let n = 0; n < tablets; n++) waiting.push(await offlineTablet(server, person, n));

      let times: number[] = [];
      const totalMs = await elapsedMs(async () => {
        times = await Promise.all(waiting.map(elapsedMs));
      });
      await requireAllApplied(server);
      const slowest = times.toSorted((a, b) => a - b)[Math.ceil(tablets * 0.99) - 1] as number;
      const work = `${tablets} tablets reconnect at once with ${commandsEach} commands each`;
      return [
        rate(work, tablets * commandsEach, "commands", totalMs),
        { work: "The 99th percentile of their time until all is sent", value: slowest, unit: "ms" },
      ];
    }),
};

async function setUp(server: Server): Promise<Person> {
  const [, created] = await server.submit([
    command("material.define", { code: "flour", unit: "kg" }),
    command("person.create", { ...operator, name: "Operator", roles: ["operator"] }),
  ]);
  const body = JSON.stringify(operator);
  const { headers } = await fetch(`${server.url}/api/login`, { method: "POST", body });
  return {
    id: String(created?.output?.id),
    cookie: headers.get("set-cookie")?.split(";")[0] ?? "",
  };
}

/** Pairs a tablet and fills its outbox with signed work. The function that it gives sends that. */
async function offlineTablet(
  server: Server,
  person: Person,
  number: number,
): Promise<() => Promise<void>> {
  const { device, credential } = newIdentity();
  async function call<Reply>(path: string, headers: object, body?: unknown): Promise<Reply> {
    const response = await fetch(server.url + path, {
      method: body === undefined ? "GET" : "POST",
      headers: { ...headers, [deviceHeader]: credential },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path} answered ${await response.text()}`);
    return (await response.json()) as Reply;
  }

  await server.api("/api/devices/pair-directly", { device, credential, name: `Tablet ${number}` });
  const { open, secret } = await makeKey("command", { isWrappable: false });
  await call("/api/keys/session", { cookie: person.cookie }, open);
  const { plant, keepsakes } = await call<PullReply>(
    `/api/sync/pull?protocol=${protocolVersion}`,
    {},
  );

  const commands: SentCommand[] = [];
  for (const { type, input } of workOf(number)) {
    const entered = { ...command(type, input), deviceTime: new Date().toISOString() };
    const text = authorshipText({ plant, device, author: person.id }, entered);
    const proof = await signText(open.id, secret, text);
    commands.push({ ...entered, author: { id: person.id, name: "Operator" }, proof });
  }
  return async () => {
    const request = { protocol: protocolVersion, sentAt: new Date().toISOString(), commands };
    const pass = { [passHeader]: keepsakes?.pass };
    const { results } = await call<PushReply>("/api/sync/push", pass, request);
    const refused = results.find(({ status }) => status !== "applied");
    if (refused) throw new Error(`A command was not applied: ${refused.error?.message}`);
  };
}

/** Each tablet receives lots of 10 kg, and splits 4 kg off each. */
function workOf(tablet: number): { type: string; input: object }[] {
  return Array.from({ length: commandsEach / 2 }, (_, n) => {
    const [id, name] = [randomUUID(), `T${tablet}-${n}`];
    const part = { id: randomUUID(), name: `${name}-part`, quantity: "4" };
    return [
      { type: "lot.receive", input: { id, name, material: "flour", quantity: "10" } },
      { type: "lot.split", input: { lot: { id }, into: [part] } },
    ];
  }).flat();
}

async function requireAllApplied({ database }: Server): Promise<void> {
  const [found] = await database.raw<{ commands: number; sources: number; parts: number }>(
    `select
       (select count(*) from commands where device_id is not null)::integer as commands,
       count(*) filter (where quantity = 6)::integer as sources,
       count(*) filter (where quantity = 4)::integer as parts
     from lots`,
  );
  const all = tablets * commandsEach;
  if (found?.commands !== all || found.sources !== all / 2 || found.parts !== all / 2) {
    throw new Error(`Work was lost or doubled: ${JSON.stringify(found)}`);
  }
}
