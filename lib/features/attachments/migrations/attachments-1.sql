-- Content is kept in the database, so that backups and every server of a cluster have it.
create table files (
  sha256 text primary key,
  content bytea not null
);

-- Rows are only ever added. A replacement points to the file that it replaces.
create table attachments (
  id uuid primary key,
  command_seq bigint not null,
  kind text not null,
  record text not null,
  name text not null,
  type text not null,
  size integer not null,
  sha256 text not null references files,
  replaces uuid references attachments constraint attachments_replaced_once unique,
  uploaded_by text not null,
  uploaded_at timestamptz not null
);

create index attachments_record on attachments (kind, record);
