insert into resent_work (device_id, id, turn, content)
select :device, * from unnest(:ids::uuid[], :turns::timestamptz[], :contents::text[])
on conflict do nothing
