import { connect } from "node:net";
import { secondMs } from "@/lib/kernel/dates";

const connectTimeoutMs = 5 * secondMs;
/** A printer with a full buffer reads on only as it prints. */
const idleTimeoutMs = 60 * secondMs;

export interface SendFault {
  /** After `cut-off`, the printer may have printed any part of what was sent. */
  fault: "unreachable" | "cut-off";
  detail: string;
}

/** Resolves once the printer has closed the connection, which is all the receipt that it gives. */
export function sendToPrinter(
  { host, port }: { host: string; port: number },
  data: string,
): Promise<SendFault | undefined> {
  return new Promise((resolve) => {
    let fault: SendFault["fault"] = "unreachable";
    const socket = connect({ host, port, timeout: connectTimeoutMs }, () => {
      fault = "cut-off";
      socket.setTimeout(idleTimeoutMs).end(data);
    });
    socket.on("timeout", () => socket.destroy(new Error("timed out")));
    socket.on("error", (error: NodeJS.ErrnoException) => {
      resolve({ fault, detail: error.code ?? error.message });
    });
    socket.on("close", () => resolve(undefined));
    socket.resume();
  });
}
