// This file imports nothing, so that it works in any runtime that has `fetch`.

export interface ClientOptions {
  /** The server's address, such as `https://lotline.example`. */
  url: string;
  token: string;
  /** How often one request is sent, and how often one update is tried. 8 by default. */
  attempts?: number;
  /** The first pause is up to this long, and the bound doubles each time. 200 by default. */
  baseDelayMs?: number;
  /** Where the doubling stops. 10,000 by default. */
  maxDelayMs?: number;
  /** How long to wait for a reply before sending again. 120,000 by default. */
  timeoutMs?: number;
  fetch?: typeof fetch;
  sleep?: (ms: number) => Promise<void>;
}

export interface Command {
  /** Store your own to be safe across restarts of your program too. */
  id?: string;
  type: string;
  version?: number;
  input: unknown;
}

export interface ErrorBody {
  code: string;
  message: string;
  details?: unknown;
}

export interface CommandResult {
  id: string;
  status: "applied" | "refused";
  message: string;
  output: Record<string, unknown> | null;
  error: ErrorBody | null;
}

export type ResourceStatus = "available" | "reserved" | "running" | "down" | "maintenance";

export interface Resource {
  id: string;
  name: string;
  path: string;
  status: ResourceStatus;
  version: number;
  /** The command that last changed it. */
  transactionId: string;
  reservation: { transactionId: string; holder: string; since: string; until: string } | null;
}

export interface LockStatus {
  locked: boolean;
  transactionId: string | null;
  lockedSince: string | null;
}

/** Chooses the new status from the state just read, or gives `undefined` to leave it. */
export type ResourceChange = (
  current: Resource,
) => ResourceStatus | undefined | Promise<ResourceStatus | undefined>;

export interface Client {
  /** Answers each command in order. A refusal is a result, not an error. */
  submit(commands: readonly Command[], options?: { atomic?: boolean }): Promise<CommandResult[]>;
  /** Sends one command and gives its output. A refusal is thrown. */
  apply<Output = Record<string, unknown>>(type: string, input: unknown): Promise<Output>;
  resource(id: string): Promise<Resource>;
  lockStatus(id: string): Promise<LockStatus>;
  /** Reads, asks `change` and writes. On a conflict it waits, then does all three again. */
  updateResource(id: string, change: ResourceChange): Promise<Resource>;
}

/** The server said no. */
export class LotlineError extends Error {
  override readonly name = "LotlineError";
  readonly code: string;
  readonly details: unknown;

  constructor(
    body: ErrorBody,
    readonly status: number,
    readonly retryAfterMs = 0,
  ) {
    super(body.message);
    this.code = body.code;
    this.details = body.details;
  }
}

/** No answer came, so the commands may or may not be applied. Sending the same ids again is safe. */
export class NoAnswerError extends Error {
  override readonly name = "NoAnswerError";

  constructor(
    readonly commandIds: readonly string[],
    cause: unknown,
  ) {
    super(`Lotline did not answer: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }
}

const passingStatuses = [429, 502, 503, 504];
const passingConflicts = ["equipment.changed", "equipment.reserved"];

export function createClient(options: ClientOptions): Client {
  const { attempts = 8, baseDelayMs = 200, maxDelayMs = 10_000, timeoutMs = 120_000 } = options;
  const { fetch: send = fetch, sleep = wait } = options;
  const base = new URL(options.url).href.replace(/\/+$/, "");

  async function retrying<Result>(
    work: () => Promise<Result>,
    mayPass: (error: unknown) => boolean,
  ): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await work();
      } catch (error) {
        if (!(attempt < attempts && mayPass(error))) throw error;
        // Jitter goes on top of Retry-After, or all who lost would come back together.
        const boundMs = Math.min(maxDelayMs, baseDelayMs * 2 ** (attempt - 1));
        const askedMs = error instanceof LotlineError ? error.retryAfterMs : 0;
        await sleep(askedMs + Math.random() * boundMs);
      }
    }
  }

  async function request<Reply>(
    route: string,
    write?: { method: string; body: unknown; ids: string[]; headers?: Record<string, string> },
  ): Promise<Reply> {
    const init = {
      method: write?.method,
      body: JSON.stringify(write?.body),
      headers: {
        authorization: `Bearer ${options.token}`,
        "content-type": "application/json",
        ...write?.headers,
      },
    };
    const once = async (): Promise<Reply> =>
      read(await send(base + route, { ...init, signal: AbortSignal.timeout(timeoutMs) }));
    try {
      return await retrying(once, isUnanswered);
    } catch (error) {
      throw isUnanswered(error) ? new NoAnswerError(write?.ids ?? [], error) : error;
    }
  }

  const submit: Client["submit"] = async (commands, { atomic } = {}) => {
    const identified = commands.map((command) => ({ ...command, id: command.id ?? newId() }));
    const { results } = await request<{ results: CommandResult[] }>("/api/commands", {
      method: "POST",
      body: { commands: identified, atomic },
      ids: identified.map(({ id }) => id),
    });
    return results;
  };

  async function update(id: string, change: ResourceChange): Promise<Resource> {
    const current = await request<Resource>(resourceRoute(id));
    const status = await change(current);
    if (status === undefined) return current;
    const commandId = newId();
    return request(resourceRoute(id), {
      method: "PUT",
      body: { status, version: current.version },
      ids: [commandId],
      headers: { "idempotency-key": commandId },
    });
  }

  return {
    submit,
    async apply<Output>(type: string, input: unknown) {
      const [result] = await submit([{ type, input }]);
      if (result?.error) throw new LotlineError(result.error, 422);
      return result?.output as Output;
    },
    resource: (id) => request(resourceRoute(id)),
    lockStatus: (id) => request(`${resourceRoute(id)}/lock-status`),
    updateResource: (id, change) =>
      retrying(
        () => update(id, change),
        (error) => error instanceof LotlineError && passingConflicts.includes(error.code),
      ),
  };
}

async function read<Reply>(response: Response): Promise<Reply> {
  // A body that is cut off, or a proxy's page with status 200, throws here and counts as lost.
  if (response.ok) return (await response.json()) as Reply;
  const { status, headers } = response;
  const body = (await response.json().catch(() => null)) as { error?: ErrorBody } | null;
  const error = body?.error?.code ? body.error : { code: "http", message: `HTTP status ${status}` };
  throw new LotlineError(error, status, retryAfterMs(headers.get("retry-after")));
}

function isUnanswered(error: unknown): boolean {
  return !(error instanceof LotlineError) || passingStatuses.includes(error.status);
}

/** The header holds either seconds or a date. */
function retryAfterMs(header: string | null): number {
  if (header === null) return 0;
  const ms = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return ms > 0 ? ms : 0;
}

function resourceRoute(id: string): string {
  return `/api/resources/${encodeURIComponent(id)}`;
}

/** `crypto.randomUUID` is missing on pages served over plain HTTP. */
function newId(): string {
  return "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () => {
    const [byte = 0] = crypto.getRandomValues(new Uint8Array(1));
    return (byte % 16).toString(16);
  });
}

function wait(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}
