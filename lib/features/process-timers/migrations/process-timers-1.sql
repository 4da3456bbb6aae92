-- Timers are defined with their workflow, and run in their lot's progress. These ran out.
create table timer_overruns (
  position bigint generated always as identity primary key,
  command_seq bigint not null,
  run_id uuid not null,
  lot_id uuid not null,
  latest timestamptz not null,
  timer text not null,
  step text not null,
  held boolean not null
);

create index timer_overruns_run on timer_overruns (run_id, lot_id);
