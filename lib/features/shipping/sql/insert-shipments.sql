insert into shipments (
  command_seq, shipped_at, lot_id, container_id, quantity, unit, customer, reference)
select :command.seq, :command.time, lot_id, container_id, quantity, unit, :customer, :reference
from :draws draw
