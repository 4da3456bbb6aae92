-- As the pallet's number, an SSCC finds it wherever a lot can be scanned, searched or traced.
with recorded as (
  insert into ssccs (sscc, lot_id, command_seq)
  select issued.sscc, issued.lot_id, :command.seq from :issued issued
)
update lots
set number = issued.sscc, stamp = fn.restamp(stamp)
from :issued issued
where lots.id = issued.lot_id
