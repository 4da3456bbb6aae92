-- Each edit adds a version. A version never changes, apart from ceasing to be the current one.
create table operations (
  code text not null,
  version integer not null,
  name text not null,
  -- The ids of the equipment that it may run on, besides the members of its classes.
  equipment text[] not null,
  equipment_classes text[] not null,
  -- These four are lists in the form that tablets hold: see replica.ts.
  steps jsonb not null,
  slots jsonb not null,
  people jsonb not null,
  resources jsonb not null,
  -- Who signs off each run after the work, and what the signature means. Null for nobody.
  sign_off_role text,
  sign_off_meaning text,
  -- What a tablet may do with it while out of contact.
  online_only boolean not null default false,
  known_lots_only boolean not null default false,
  is_current boolean not null default true,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id(),
  primary key (code, version)
);

create unique index operations_current on operations (fold(code)) where is_current;
create index operations_stamp on operations (stamp);

-- The material slots as rows, for the checks of a run.
create view operation_slots as
select operation.code as operation, operation.version, slot.*
from operations operation,
  rows from (
    jsonb_to_recordset(operation.slots) as (
      name text, role text, material text, "materialClass" text, unit text, location text,
      "locationClass" text, source text, quantity numeric, linked text[], optional boolean,
      kind text, "finalStatus" text, naming text, rule text, prefix text, "nameFrom" text, step text)
  ) with ordinality as slot (
    name, role, material, material_class, unit, location, location_class, source, quantity, linked,
    optional, kind, final_status, naming, rule, prefix, name_from, step, position);

-- Versioned as operations are, since a copy is checked against the version that it came from.
create table step_templates (
  code text not null,
  version integer not null,
  name text not null,
  slots jsonb not null,
  people jsonb not null,
  resources jsonb not null,
  is_current boolean not null default true,
  command_seq bigint not null,
  stamp xid8 not null default pg_current_xact_id(),
  primary key (code, version)
);

create unique index step_templates_current on step_templates (fold(code)) where is_current;
create index step_templates_stamp on step_templates (stamp);
