select
  count(seal.position)::integer as sealed,
  count(*) filter (where seal.position is null)::integer as unsealed,
  min(recorded_at) filter (where seal.position is null) as unsealed_since,
  count(*) filter (where sealed_at > recorded_at + interval '1 hour')::integer as late,
  min(seq) filter (where sealed_at > recorded_at + interval '1 hour') as first_late
from commands
left join seals seal on command_seq = seq
