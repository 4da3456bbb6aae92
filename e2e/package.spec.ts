import { execFile } from "node:child_process";
import { chmod, chown, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { expect, logIn, test } from "./support/fixtures";
import { Server } from "./support/server";
import { Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

const checkout = path.resolve(import.meta.dirname, "..");
const nobody = { uid: 65534, gid: 65534 };

// Under `npm test` these would point the inner npm back at the checkout, and the server away from
// the PostgreSQL that comes with the package.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(config_local_prefix|package_|command)|LOTLINE_|DATABASE_URL)/.test(name),
  ),
);
const npm = (cwd, ...args) => promisify(execFile)("npm", args, { cwd, env });

test("installed from its tarball, it serves the sample plant", async ({ page }) => {
  test.setTimeout(600_000);
  const folder = await mkdtemp(path.join(tmpdir(), "lotline installed "));
  const cli = path.join(folder, "node_modules/.bin/lotline");
  const servers = [];

  async function beginRun(account) {
    const server = await Server.create(["--demo"], { cli, cwd: folder, env, ...account });
    servers.push(server);
    if (account) await chown(server.data, account.uid, account.gid);
    await logIn(page, await server.start(), "operator");
    const station = new Station(page);
    await station.readyForOffline();
    await station.goTo("Kettle 1");
    await station.begin("Mix strawberry jam");
    await expect(station.sync).toContainText("Online All sent");
    expect(await server.stop()).toBe(0);
  }

  try {
    const { stdout } = await npm(checkout, "pack", "--json", "--pack-destination", folder);
    const [{ filename }] = Object.values(JSON.parse(stdout));
    await writeFile(path.join(folder, "package.json"), "{}");
    await npm(folder, "install", "--prefer-offline", "--ignore-scripts", `./${filename}`);

    // Nobody else can enter the folder yet, as under /root.
    await beginRun();
    if (process.getuid?.() === 0) {
      await chmod(folder, 0o755);
      await beginRun(nobody);
    }
  } finally {
    for (const server of servers) await server.remove();
    await rm(folder, { recursive: true, force: true });
  }
});
