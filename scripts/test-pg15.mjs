// Runs the database tests on Debian's PostgreSQL 15, as a role that may create databases and
// nothing more. Arguments go to vitest.
import { postgresPackage, requirePackages } from "./debian.mjs";
import { startPostgres15 } from "./postgres-15.mjs";
import { tryStart } from "./run.mjs";

requirePackages(postgresPackage);

// An interrupt ends vitest, and the server is then stopped below.
process.on("SIGINT", () => {});
const server = await startPostgres15();
try {
  server.asSuperuser("alter role lotline createdb");
  const env = { LOTLINE_TEST_DATABASE_URL: server.url };
  const passed = await tryStart("vitest", ["run", ...process.argv.slice(2)], { env });
  process.exitCode = passed ? 0 : 1;
} finally {
  server.stop();
}
