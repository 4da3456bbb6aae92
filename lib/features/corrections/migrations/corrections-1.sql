-- A row for each line of a run that a correction changed. Who, when and why are its command's.
create table corrections (
  command_seq bigint not null,
  run_id uuid not null,
  lot_id uuid not null,
  into_lot_id uuid,
  -- The unit that the lot was taken out of, where the record was right and the part came out later.
  removed_from uuid,
  role text not null check (role in ('input', 'output')),
  slot text,
  old_quantity numeric not null,
  new_quantity numeric not null,
  unit text not null,
  old_name text,
  new_name text
);

create index corrections_run on corrections (run_id);
create index corrections_removed_from on corrections (removed_from) where removed_from is not null;
create index corrections_removed on corrections (lot_id) where removed_from is not null;
