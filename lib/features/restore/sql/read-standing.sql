select
  plant.epoch, key.secret,
  array(select unnest(array[ended_epoch, lost_epoch]) from restores)::text[] as "endedEpochs",
  (select max(noticed_at) from restores) as "noticedAt",
  exists (select from resent_work where device_id = :device and stage <> 'arriving')
    or (exists (select from restores where gather_until > now())
      and exists (select from resent_work where stage = 'delivered')) as "isHealing"
from plant_identity plant, receipt_key key
