with activity as (
  update activities set reversed_by = :command.seq
  where id = :reversed.activity_id and not :reversed.is_part_of_run
), linked as (
  update links set reversed_by = :command.seq
  where activity_id = :reversed.activity_id and reversed_by is null and not :reversed.is_part_of_run
), run as (
  update runs set stamp = fn.restamp(stamp) where id = :reversed.activity_id
), shipped as (
  update shipments set reversed_by = :command.seq where command_seq = :reversed.seq
)
insert into reversals (command_seq, reversed_seq) values (:command.seq, :reversed.seq)
