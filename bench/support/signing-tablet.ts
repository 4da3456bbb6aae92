import { randomUUID } from "node:crypto";
import { signText } from "@/lib/features/keys/client/prove";
import { makeKey } from "@/lib/features/keys/client/wrapping";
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
import { command, type Server } from "./server";

const operator = { login: "operator", password: "a bench password" };

export interface Person {
  id: string;
  cookie: string;
}

/** Speaks the sync protocol as a paired tablet does, with no browser and no replica. */
export interface SigningTablet {
  /** Signed commands that receive a lot of 10 kg, and split 4 kg off it. */
  enter(lot: string): Promise<SentCommand[]>;
  /** Throws unless all are applied. */
  push(commands: SentCommand[]): Promise<void>;
  pull(): Promise<PullReply>;
}

/** Sets the plant up for their work, and logs the operator in. */
export async function openFlourStore(server: Server): Promise<Person> {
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

export async function pairTablet(
  server: Server,
  person: Person,
  name: string,
): Promise<SigningTablet> {
  const { device, credential } = newIdentity();
  let [pass, cursor] = ["", ""];
  async function call<Reply>(path: string, body?: unknown, headers = {}): Promise<Reply> {
    const response = await fetch(server.url + path, {
      method: body === undefined ? "GET" : "POST",
      headers: { ...headers, ...(pass && { [passHeader]: pass }), [deviceHeader]: credential },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${path} answered ${await response.text()}`);
    return (await response.json()) as Reply;
  }
  const stamped = (): { sentAt: string } => ({ sentAt: new Date().toISOString() });
  async function pull(): Promise<PullReply> {
    const query = new URLSearchParams({ protocol: String(protocolVersion), cursor, ...stamped() });
    const reply = await call<PullReply>(`/api/sync/pull?${query}`);
    [pass, cursor] = [reply.keepsakes?.pass ?? pass, reply.cursor];
    return reply;
  }

  await server.api("/api/devices/pair-directly", { device, credential, name });
  const { open, secret } = await makeKey("command", { isWrappable: false });
  await call("/api/keys/session", open, { cookie: person.cookie });
  const { plant } = await pull();

  async function signed(type: string, input: object): Promise<SentCommand> {
    const entered = { ...command(type, input), deviceTime: new Date().toISOString() };
    const text = authorshipText({ plant, device, author: person.id }, entered);
    const proof = await signText(open.id, secret, text);
    return { ...entered, author: { id: person.id, name: "Operator" }, proof };
  }
  return {
    pull,
    async enter(lot) {
      const id = randomUUID();
      const part = { id: randomUUID(), name: `${lot}-part`, quantity: "4" };
      return [
        await signed("lot.receive", { id, name: lot, material: "flour", quantity: "10" }),
        await signed("lot.split", { lot: { id }, into: [part] }),
      ];
    },
    async push(commands) {
      const request = { protocol: protocolVersion, ...stamped(), commands };
      const { results } = await call<PushReply>("/api/sync/push", request);
      const refused = results.find(({ status }) => status !== "applied");
      if (refused) throw new Error(`A command was not applied: ${refused.error?.message}`);
    },
  };
}

export async function requireAllApplied({ database }: Server, commands: number): Promise<void> {
  const [found] = await database.raw<{ commands: number; sources: number; parts: number }>(
    `select
       (select count(*) from commands where device_id is not null)::integer as commands,
       count(*) filter (where quantity = 6)::integer as sources,
       count(*) filter (where quantity = 4)::integer as parts
     from lots`,
  );
  const lots = commands / 2;
  if (found?.commands !== commands || found.sources !== lots || found.parts !== lots) {
    throw new Error(`Work was lost or doubled: ${JSON.stringify(found)}`);
  }
}
