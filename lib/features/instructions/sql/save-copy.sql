insert into run_instructions (run_id, code, version, position)
select :run_id, :copy.code, :copy.version, count(*) + 1 from run_instructions where run_id = :run_id
on conflict (run_id, code) do update set version = excluded.version, stamp = excluded.stamp
