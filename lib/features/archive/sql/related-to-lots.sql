select
  array(select distinct activity_id from only links where lot_id = any(:ids::uuid[]))::text[] as runs,
  array(
    select unnest(array[written_by, marked_by]) from fn.live_lot_rows where lot_id = any(:ids)
    union
    select unnest(array[command_seq, reversed_by]) from lots where id = any(:ids))::text[] as entries
