-- The reversal has put the stock back already. This takes the blends out of the trace.
with blend as (
  update activities set reversed_by = :command.seq
  where id = any(array(
    select distinct activity_id from movements where command_seq = :reversed.seq and kind = 'blend'))
  returning id
)
update links set reversed_by = :command.seq from blend where links.activity_id = blend.id
