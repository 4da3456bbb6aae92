insert into commands (
  id, type, version, input, fingerprint, actor_id, actor_name, status, recorded_at, occurred_at)
values (:id, :type, 1, :input, '', :actor_id, 'bench', 'applied', now(), now())
returning seq, occurred_at as time
