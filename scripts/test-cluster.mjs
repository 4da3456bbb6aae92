// Two servers, PgBouncer and PostgreSQL under Patroni, all on loopback. Arguments go to Playwright.
import { postgresPackage, requirePackages } from "./debian.mjs";
import { run } from "./run.mjs";

requirePackages({
  ...postgresPackage,
  pgbouncer: { file: "/usr/sbin/pgbouncer", service: "pgbouncer" },
  "etcd-server": { file: "/usr/bin/etcd", service: "etcd" },
  "python3-etcd": { file: "/usr/lib/python3/dist-packages/etcd" },
  patroni: { file: "/usr/bin/patroni", service: "patroni" },
});
run("playwright", ["test", "--config=e2e/cluster", ...process.argv.slice(2)]);
