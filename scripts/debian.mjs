import { existsSync, rmSync, writeFileSync } from "node:fs";
import { tryRun } from "./run.mjs";

/** Debian starts a package's service when it is installed, unless this program forbids it. */
const servicePolicy = "/usr/sbin/policy-rc.d";

/**
 * Takes Debian packages, each with a file that it provides. Root installs the missing ones, and
 * anyone else is told their names. Their services are neither started nor left to start at boot.
 */
export function requirePackages(packages) {
  const absent = () => Object.keys(packages).filter((name) => !existsSync(packages[name].file));
  const missing = absent();
  if (missing.length === 0) return;

  if (process.getuid?.() === 0 && existsSync("/usr/bin/apt-get")) {
    install(missing);
    const services = missing.flatMap((name) => packages[name].service ?? []);
    if (services.length > 0) tryRun("systemctl", ["disable", ...services]);
  }
  if (absent().length === 0) return;
  console.error(`This needs Debian's packages: apt-get install ${absent().join(" ")}`);
  process.exit(1);
}

function install(names) {
  const hasPolicy = existsSync(servicePolicy);
  if (!hasPolicy) writeFileSync(servicePolicy, "#!/bin/sh\nexit 101\n", { mode: 0o755 });
  try {
    const env = { DEBIAN_FRONTEND: "noninteractive" };
    tryRun("apt-get", ["update", "-qq"], { env });
    tryRun("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...names], { env });
  } finally {
    if (!hasPolicy) rmSync(servicePolicy);
  }
}

export const postgres15 = "/usr/lib/postgresql/15/bin";
export const postgresPackage = {
  "postgresql-15": { file: `${postgres15}/postgres`, service: "postgresql" },
};
