/** An ordinary role may not force out an autovacuum worker, which a plain drop stops by itself. */
export async function dropDatabase(server, name) {
  await server.raw(
    `select pg_terminate_backend(pid) from pg_stat_activity
     where datname = $1 and backend_type = 'client backend'`,
    [name],
  );
  await server.raw(`drop database ${name} with (force)`).catch((error) => {
    if (error.code !== "42501") throw error;
    return server.raw(`drop database ${name}`);
  });
}
