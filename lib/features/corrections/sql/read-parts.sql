-- Both ways: the parts of this lot, and the units that this lot was recorded against or taken out of.
select wanted.name, array(
  select jsonb_build_object(
    'lot', unit.name, 'part', part.name, 'material', coalesce(material.name, part.material),
    'quantity', trim_scale(fitting.quantity)::text, 'unit', fitting.unit, 'run', fitting.run_id,
    'fittedAt', fn.utc_text(run.ended_at),
    'removed', case when removal.seq is not null then jsonb_build_object(
      'who', removal.actor_name, 'when', fn.utc_text(removal.occurred_at),
      'reason', removal.input ->> 'reason') end)
  from (
    select wanted.id as unit_id, lot_id, run_id, quantity, unit, null::bigint as removed_seq
    from fn.parts_in(wanted.id)
    union all
    select holder.id, held.lot_id, held.run_id, held.quantity, held.unit, null
    from (
      select distinct coalesce(into_lot_id, (
        select lot_id from links made
        where made.activity_id = link.activity_id and made.role = 'output' limit 1)) as id
      from links link
      where link.lot_id = wanted.id and link.role = 'input' and link.reversed_by is null
    ) holder
    cross join lateral fn.parts_in(holder.id) held
    where held.lot_id = wanted.id
    union all
    select removed_from, lot_id, run_id, old_quantity, unit, command_seq from corrections
    where removed_from = wanted.id or (lot_id = wanted.id and removed_from is not null)
  ) fitting
  join lots unit on unit.id = fitting.unit_id
  join lots part on part.id = fitting.lot_id
  join activities run on run.id = fitting.run_id
  left join materials material on material.code = part.material
  left join commands removal on removal.seq = fitting.removed_seq
  order by run.command_seq, fold(unit.name), fold(part.name)) as fittings
from lots wanted
where fold(wanted.name) = fold(:lot)
