select
  lot.name, progress.workflow, progress.version, progress.step,
  coalesce(progress.timers, '[]') as timers,
  (select name from lots where id = progress.holder_id and id <> lot.id) as follows,
  own.order_code as "order", own.bill, own.bill_version as "billVersion",
  array(
    select jsonb_build_object(
      'time', command.occurred_at, 'who', command.actor_name, 'type', command.type,
      'reason', command.input -> 'reason', 'workflow', change.new_workflow, 'step', change.new_step,
      'isReversed', change.reversed_by is not null)
    from progress_changes change
    join commands command on command.seq = change.command_seq
    where change.lot_id in (lot.id, progress.holder_id) and change.is_change
      and (change.old_workflow, change.old_version, change.old_step)
        is distinct from (change.new_workflow, change.new_version, change.new_step)
    order by change.command_seq
  ) as history
from lots lot
left join lateral fn.progress_of(array[lot.id]) progress on true
left join lateral fn.orders_of(array[lot.id]) own on true
where fold(lot.name) = fold(:lot)
