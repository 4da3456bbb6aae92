insert into bills (code, version, material, quantity, lines, is_default, command_seq)
select
  coalesce(:current.record ->> 'code', :code), coalesce(:current.version, 0) + 1, made.code,
  :quantity,
  (
    select jsonb_agg(
      jsonb_build_object('material', used.code, 'quantity', trim_scale(line.quantity)::text)
      order by line.position)
    from :lines line
    join materials used on fold(used.code) = fold(line.material)),
  coalesce(
    :is_default, (:current.record ->> 'isDefault')::boolean,
    not exists (select from bills where material = made.code and is_current and is_default)),
  :command.seq
from materials made
where fold(made.code) = fold(:material)
