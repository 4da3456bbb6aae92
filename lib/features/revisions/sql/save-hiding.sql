-- Each record's own flag is what its feed gives to pick lists. Its version stays, since an edit
-- never overwrites the flag.
with material as (
  update materials set disabled = :hides, stamp = pg_current_xact_id()
  where :kind = 'material' and code = :target.key
), place as (
  update equipment set disabled = :hides, stamp = pg_current_xact_id()
  where :kind = 'equipment' and id = :target.key
), unit as (
  update units set disabled = :hides, stamp = pg_current_xact_id()
  where :kind = 'unit' and code = :target.key
), class as (
  update classes set disabled = :hides, stamp = pg_current_xact_id()
  where :kind = kind || '-class' and code = :target.key
)
insert into hidden_records as old (kind, key, hidden_at, command_seq)
values (:kind, :target.key, case when :hides then :command.time end, :command.seq)
on conflict (kind, key) do update
set hidden_at = excluded.hidden_at, command_seq = excluded.command_seq, stamp = excluded.stamp
where (old.hidden_at is not null) <> :hides
