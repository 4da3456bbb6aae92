-- Goes in front of a statement for a reader who lacks a tag. Each part is worked out at most once.
with hidden_lot as materialized (select id from fn.hidden_lots(:lacks) id),
hidden_run as materialized (
  select distinct link.activity_id as id
  from hidden_lot
  cross join lateral (select activity_id from links where lot_id = hidden_lot.id offset 0) link)
