-- The first case of each kind, and how many there are.
select distinct on (code) code, file, row, name, identifier, count(*) over (partition by code) as count
from (
  select * from unnest(:found.note, :lots.file, :lots.row, :found.name, :lots.identifier)
  union all
  select case when is_unmatched then 'unmatched' else 'withdrawn' end, file, row, null, null
  from unnest(:judged.is_unmatched, :judged.is_new, :judged.applies, :events.file, :events.row)
    as event(is_unmatched, is_new, applies, file, row)
  where is_new and not applies
  union all
  select 'shared', null, null, (select name from lots where id = move.lot_id), null
  from :moves move where is_last and is_shared
  union all
  select 'own-container', null, null, lot.name, null
  from (select unnest(:repacked.parent_id) union select unnest(:repacked.child_id)) packed(id)
  cross join lateral (select name, origin from lots where id = packed.id offset 0) lot
  where lot.origin <> 'imported'
) note(code, file, row, name, identifier)
where code is not null
order by code, file, row, name
