-- How the columns of a table were matched, to offer again for a file with the same header.
create table import_matchings (
  header_digest text primary key,
  kind text not null,
  match jsonb not null,
  command_seq bigint not null
);
