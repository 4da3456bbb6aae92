with restamped as (
  update runs set stamp = pg_current_xact_id() where id = :run_id
)
insert into run_saves (run_id, command_seq, steps, crew)
values (
  :run_id, :command.seq,
  to_jsonb(array(
    select jsonb_build_object('name', name, 'beganAt', began_at, 'endedAt', ended_at)
    from :steps step where began_at is not null order by position)),
  to_jsonb(array(
    select jsonb_build_object('slot', slot, 'kind', kind, 'member', member, 'name', name)
    from :crew crew where member is not null order by position)))
