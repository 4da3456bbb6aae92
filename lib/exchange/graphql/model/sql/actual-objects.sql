-- A link has no id of its own, so it is named by its run and by what it says.
select
  link.activity_id || '/' || named.digest as id, link.activity_id || '/' || named.digest as iid,
  link.slot as description,
  case link.role when 'input' then 'consumed' else 'produced' end as "materialUse",
  link.kind as "outputKind", link.quantity, link.unit,
  (select occurred_at from commands where seq = link.command_seq) as "_createdOn",
  null::timestamptz as "_modifiedOn",
  link.activity_id as run, link.lot_id as lot, link.into_lot_id as into_lot, link.command_seq,
  lot.material
from links link
join runs run on run.id = link.activity_id
left join lots lot on lot.id = link.lot_id
cross join lateral (
  select left(md5(concat_ws('/', link.lot_id, link.role, link.slot, link.into_lot_id,
    link.use_number, link.command_seq, link.quantity)), 12) as digest) named
where link.reversed_by is null
