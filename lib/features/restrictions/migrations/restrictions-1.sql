create table tags (
  code text primary key,
  name text not null,
  -- Codes of the materials whose lots all carry it.
  materials text[] not null,
  -- Ids of the people, API tokens and tablets that are cleared for it.
  holders uuid[] not null,
  version integer not null default 1,
  command_seq bigint not null
);

create unique index tags_code on tags (fold(code));

create table lot_tags (
  tag text not null references tags,
  lot_id uuid not null,
  primary key (tag, lot_id)
);

create index lot_tags_lot on lot_tags (lot_id);
