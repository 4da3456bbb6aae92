-- A plant's own roles. The built-in ones are in the code, so they gain each new version's rights.
create table roles (
  name text primary key,
  rights text[] not null,
  version integer not null default 1,
  command_seq bigint not null
);

create unique index roles_name on roles (fold(name));

-- Each member holds each of the group's roles.
create table role_groups (
  name text primary key,
  roles text[] not null,
  members uuid[] not null,
  version integer not null default 1,
  command_seq bigint not null
);

create unique index role_groups_name on role_groups (fold(name));
