-- A lot that was there before keeps its bill, and loses only the order that the command gave it.
with uncounted as (
  update order_work set reversed_by = :command.seq where command_seq = :reversed.seq
), unassigned as (
  update lot_orders set order_code = null
  where command_seq = :reversed.seq and :reversed.type like 'run.%'
)
delete from lot_orders where command_seq = :reversed.seq and :reversed.type not like 'run.%'
