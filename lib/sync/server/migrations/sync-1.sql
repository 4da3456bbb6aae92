-- A cursor is only good for one epoch of one plant. A restore starts a new epoch.
create table plant_identity (
  only_row boolean primary key default true check (only_row),
  id uuid not null default gen_random_uuid(),
  epoch uuid not null default gen_random_uuid()
);

insert into plant_identity default values;
