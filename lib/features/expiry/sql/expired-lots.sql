-- No time zone is two days from UTC, so the first condition spares most lots the others.
select distinct lot.name, lot.expires
from :draws draw
cross join lateral (select * from lots where id = draw.lot_id offset 0) lot
where case when lot.expires < :command.time + interval '2 days' then
  greatest(lot.expires, (select max(until) from expiry_deviations where lot_id = lot.id))
    < fn.local_date(lot.location, :command.time)
end
