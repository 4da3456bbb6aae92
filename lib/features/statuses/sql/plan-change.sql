-- A container stands for the lots in it. Without a verb, the status is forced.
select
  lot.id as lot_id, lot.name, state.machine, state.status as old_status,
  case when :verb is null then (
    select known ->> 'name' from jsonb_array_elements(state.definition -> 'statuses') known
    where fold(known ->> 'name') = fold(:forced))
  else (
    select step ->> 'to' from jsonb_array_elements(state.definition -> 'transitions') step
    where fold(step ->> 'verb') = fold(:verb) and step ->> 'from' = state.status)
  end as new_status
from (
  select lot_id from :found named
  union
  select lot_id from fn.contents_of(:found.lot_id)
) family
join lots lot on lot.id = family.lot_id and not lot.is_container
left join lateral (select * from fn.current_states where lot_id = lot.id offset 0) state on true
