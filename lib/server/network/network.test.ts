import { X509Certificate } from "node:crypto";
import { mkdtemp, readFile, rm, stat, writeFile } from "node:fs/promises";
import http from "node:http";
import https from "node:https";
import { tmpdir } from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { callerHeader, originHeader } from "@/lib/http/outside";
import { dayMs } from "@/lib/kernel/dates";
import { gate } from "./gate";
import { createAuthority, issueCertificate } from "./issue";
import { openPort } from "./listener";
import { openSite } from "./site";

let folder;
const listeners = [];
beforeEach(async () => (folder = await mkdtemp(path.join(tmpdir(), "lotline-network-"))));
afterEach(async () => {
  vi.useRealTimers();
  for (const listener of listeners.splice(0)) await listener.close();
  await rm(folder, { recursive: true });
});

/** Listens on loopback whatever `host` says. What passes the gate is answered with its headers. */
async function serve(options) {
  const listener = await openPort("127.0.0.1", 0, (request, response) => handle(request, response));
  listeners.push(listener);
  const site = await openSite({ host: "127.0.0.1", port: 0, ...options }, listener, folder);
  const handle = gate(site, (request, response) => response.end(JSON.stringify(request.headers)));

  const get = (name, route, { ca, headers } = {}) =>
    new Promise((resolve, reject) => {
      const target = { host: "127.0.0.1", port: listener.port, path: route, agent: false };
      const settings = { ...target, ca, headers: { host: name, ...headers } };
      (ca ? https : http)
        .get(settings, async (response) => {
          const { statusCode: status, headers: sent } = response;
          resolve({ status, headers: sent, body: await text(response) });
        })
        .on("error", reject);
    });
  return { site, get, port: listener.port, ca: site.authority?.toString() };
}

test("loopback is plain HTTP, and answers to no outside name", async () => {
  const { site, get, port } = await serve({});
  expect(site.url).toBe(`http://127.0.0.1:${port}`);
  expect((await get("localhost:1", "/api/lots")).status).toBe(200);
  const rebound = await get("elsewhere.test", "/api/lots");
  expect(rebound.status).toBe(421);
  expect(JSON.parse(rebound.body).error.code).toBe("request.unknown-host");
});

test("any other host means HTTPS, and plain HTTP leads only to the guide", async () => {
  const { site, get, port, ca } = await serve({ host: "0.0.0.0", name: ["mes.test"] });
  expect(site.url).toBe(`https://mes.test:${port}`);
  const forged = { [originHeader]: "https://elsewhere.test", [callerHeader]: "forged" };
  expect(JSON.parse((await get("mes.test", "/api/x", { ca, headers: forged })).body)).toMatchObject(
    {
      [originHeader]: "https://mes.test",
      [callerHeader]: "127.0.0.1",
    },
  );

  expect((await get("mes.test", "/station")).headers.location).toBe("/install");
  for (const route of ["/api/login", "/install/../api/login", "/install/%2e%2e/api/login"]) {
    expect(JSON.parse((await get("mes.test", route)).body).error.code).toBe("request.needs-https");
  }
  expect(JSON.parse((await get("mes.test", "/install/details.json")).body)).toMatchObject({
    guideUrl: `http://mes.test:${port}/install`,
    authority: { sha256: new X509Certificate(ca).fingerprint256 },
  });
});

test("the authority is kept, is private, and refuses a name that it cannot cover", async () => {
  const first = await serve({ https: true, name: ["mes.test", "192.0.2.7", "2001:db8::7"] });
  const again = await serve({ https: true, name: ["2001:db8::7", "192.0.2.7"] });
  expect(again.ca).toBe(first.ca);
  expect((await again.get("mes.test", "/", { ca: first.ca })).status).toBe(200);
  expect((await stat(path.join(folder, "tls/authority.pem"))).mode & 0o777).toBe(0o600);
  await expect(serve({ https: true, name: ["other.test"] })).rejects.toMatchObject({
    code: "server.name-not-covered",
    values: { names: "other.test" },
  });
});

async function serveFiles({ cert, key }) {
  const files = { cert: path.join(folder, "cert.pem"), key: path.join(folder, "key.pem") };
  await writeFile(files.cert, cert);
  await writeFile(files.key, key);
  return serve(files);
}

test.each([["bank.test"], ["192.0.2.99"]])(
  "a leaked authority cannot vouch for %s",
  async (name) => {
    const { ca } = await serve({ https: true, name: ["mes.test"] });
    const key = await readFile(path.join(folder, "tls/authority.pem"), "utf8");
    const forged = await issueCertificate({ cert: ca, key }, ["mes.test", name], new Date());
    const { get } = await serveFiles(forged);
    await expect(get("mes.test", "/", { ca })).rejects.toThrow(/permitted subtree|unspecified/i);
  },
);

test("a running server renews its certificate", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "Date"], now: Date.now() - 100 * dayMs });
  const { get, ca } = await serve({ https: true, name: ["mes.test"] });
  await expect(get("mes.test", "/", { ca })).rejects.toThrow("expired");
  vi.setSystemTime(vi.getRealSystemTime());
  vi.advanceTimersToNextTimer();
  await expect
    .poll(async () => (await get("mes.test", "/", { ca })).status, { timeout: 30_000 })
    .toBe(200);
});

test("the plant's own certificate is served for its names, and a wrong key is named", async () => {
  const authority = await createAuthority(["plant.test"], new Date());
  const own = await issueCertificate(authority, ["mes.plant.test"], new Date());
  const { site, get, port } = await serveFiles(own);
  expect(site).toMatchObject({ url: `https://mes.plant.test:${port}`, authority: undefined });
  expect((await get("mes.plant.test", "/", { ca: authority.cert })).status).toBe(200);
  await expect(serveFiles({ ...own, key: authority.key })).rejects.toMatchObject({
    code: "server.bad-certificate",
  });
});

test("behind a proxy it speaks HTTP, and takes the caller that the proxy saw", async () => {
  const { site, get } = await serve({ host: "0.0.0.0", publicUrl: "https://mes.test" });
  expect(site).toMatchObject({ url: "https://mes.test", isSecure: false });
  const headers = { "x-forwarded-for": "203.0.113.1, 192.0.2.5" };
  expect(JSON.parse((await get("mes.test", "/api/x", { headers })).body)).toMatchObject({
    [originHeader]: "https://mes.test",
    [callerHeader]: "192.0.2.5",
  });
});
