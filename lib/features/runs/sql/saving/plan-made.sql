-- Every output use of the run, serials included: those sent, with those saved.
with sent as (
  select
    sent.position, sent.slot, sent.quantity, sent.expires, sent.rework, sent.closes,
    sent.has_serials, line.material, line.continues,
    coalesce((select location from lots where sent.parent_position is not null and id = line.lot_id),
      line.location) as location,
    case when sent.parent_position is null then line.lot_id
      else (:output_lots.lot_id)[sent.position] end as lot_id,
    case when sent.parent_position is null then line.name else sent.name end as name,
    case when sent.parent_position is not null then line.lot_id end as within_id,
    sent.is_repeated
  from :sent_outputs sent
  join :lines line on line.line = coalesce(sent.parent_position, sent.position)
), saved as (
  select made.*, lot.name, lot.material, lot.status
  from fn.live_uses made
  join lots lot on lot.id = made.lot_id
  where made.run_id = :run_id and made.role = 'output'
), merged as (
  select
    coalesce(saved.number, (row_number() over (order by sent.position))::integer
      + (select coalesce(max(number), 0) from run_uses where run_id = :run_id and role = 'output')
    ) as number,
    coalesce(saved.slot, sent.slot) as slot, coalesce(saved.lot_id, sent.lot_id) as lot_id,
    coalesce(saved.name, sent.name) as name, coalesce(saved.within_id, sent.within_id) as within_id,
    coalesce(saved.material, parent.material, sent.material) as material,
    coalesce(saved.location, sent.location) as location, sent.expires,
    coalesce(sent.quantity, saved.quantity) as quantity, coalesce(saved.stock, 0) as old_stock,
    coalesce(saved.is_container, sent.has_serials) as is_container,
    coalesce(saved.is_rework, sent.rework) as is_rework, sent.continues is true as continues,
    saved.number is null as is_new, saved.ended_at is not null as was_closed,
    saved.ended_at is null and (:is_end or sent.closes is true or (
      saved.within_id in (select lot_id from sent where closes and has_serials)) is true) as closes,
    case
      when sent.is_repeated or count(*) over (partition by coalesce(saved.lot_id, sent.lot_id)) > 1
        and saved.number is not null then 'lot.name-taken'
      when saved.number is null and (sent.name is null or length(sent.name) > :name_length)
        then 'slot.no-name'
      when fold(sent.name) <> fold(saved.name) or sent.slot <> saved.slot
        or (sent.slot = saved.slot and sent.within_id is distinct from saved.within_id)
        then 'run.saved-name'
      when (saved.ended_at is not null and sent.quantity <> saved.quantity)
        or (saved.number is null and parent.ended_at is not null) then 'run.use-closed'
    end as problem
  from sent
  full join saved on saved.lot_id = sent.lot_id
  left join saved parent on parent.lot_id = sent.within_id
)
select
  merged.*, slot.kind, slot.unit as slot_unit, material.unit,
  case when slot.kind = 'scrap' then 'scrapped' else slot.final_status end as final_status,
  fn.convert(merged.quantity, slot.unit, material.unit) as stock
from merged
join operation_slots slot
  on (slot.operation, slot.version, slot.name) = (:operation.code, :operation.version, merged.slot)
left join materials material on material.code = merged.material
order by merged.number
