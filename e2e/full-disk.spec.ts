import { execFileSync, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { rm, rmdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { expect, test } from "./support/fixtures";
import { killNow, postgresProcesses } from "./support/processes";
import { Server } from "./support/server";

const diskMb = 160;

test("a full disk gets a plain message, and work goes on once there is room", async () => {
  const server = await Server.create();
  const mount = spawnSync("mount", ["-t", "tmpfs", "-o", `size=${diskMb}m`, "tmpfs", server.data]);
  if (mount.status !== 0) await rmdir(server.data);
  test.skip(mount.status !== 0, "It needs the right to mount a small disk");

  const ballast = path.join(server.data, "ballast");
  const fillDisk = () =>
    expect(writeFile(ballast, Buffer.alloc(diskMb * 2 ** 20))).rejects.toThrow("ENOSPC");
  const input = { name: "PALLET", material: "jar", children: { count: 2_000, pattern: "J-####" } };
  const commands = [{ id: randomUUID(), type: "lot.start", input }];
  const send = () => server.api("/api/commands", { commands });
  try {
    await server.start();
    await server.apply("material.define", { code: "jar", unit: "ea" });
    await fillDisk();
    expect((await send()).error).toMatchObject({
      code: "disk.full",
      message: expect.stringContaining("The disk is full"),
    });

    // A full disk can also end PostgreSQL, which then cannot start.
    const { main, children } = postgresProcesses(path.join(server.data, "postgres/data"));
    killNow(main, ...children);
    await expect.poll(() => server.output).toMatch(/stopped answering/);
    await expect.poll(() => server.output).toContain("The disk is full");
    const { code, stderr } = await server.run("verify");
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^The disk is full[^\n]*\n$/)]);

    await rm(ballast);
    await expect.poll(async () => (await send()).results?.[0].status).toBe("applied");
    expect((await server.lot("J-2000")).quantity).toBe("1");
    expect((await server.run("verify")).code).toBe(0);
  } finally {
    await server.stop();
    execFileSync("umount", ["--lazy", server.data]);
    await server.remove();
  }
});
