import { InvalidArgumentError, type Command } from "commander";
import { hostName } from "@/lib/server/network/names";
import type { NetworkOptions } from "@/lib/server/network/site";

export function withNetworkOptions(command: Command): Command {
  return command
    .option("--port <number>", "the port, or 0 for any free one", parsePort, 3000)
    .option(
      "--host <host>",
      "the address to listen on; HTTPS unless loopback",
      parseName,
      "127.0.0.1",
    )
    .option("--name <name>", "a name by which tablets reach it (repeatable)", addName)
    .option("--https", "serve HTTPS on loopback, or behind a proxy, too")
    .option("--cert <file>", "the plant's own certificate chain, in PEM")
    .option("--key <file>", "that certificate's private key, in PEM")
    .option("--public-url <url>", "the https:// address of a reverse proxy in front", parseOrigin)
    .hook("preAction", () => {
      const { cert, key } = command.opts<NetworkOptions>();
      if (!cert !== !key) command.error("error: --cert and --key go together");
    });
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) {
    throw new InvalidArgumentError("Expected a number from 0 to 65535.");
  }
  return Number(text);
}

function parseName(text: string): string {
  const name = hostName(text);
  if (!name) throw new InvalidArgumentError("Expected a host name or an address, with no port.");
  return name;
}

function addName(text: string, earlier: string[] = []): string[] {
  return [...earlier, parseName(text)];
}

function parseOrigin(text: string): string {
  const url = URL.parse(text);
  if (url?.protocol !== "https:" || url.href !== `${url.origin}/`) {
    throw new InvalidArgumentError(
      "Expected an address such as https://mes.example, with no path.",
    );
  }
  return url.origin;
}
