insert into archive_lots (lot_id, run_number)
select id, :number from unnest(:ids::uuid[]) id
on conflict (lot_id) do update set run_number = excluded.run_number
