select
  activity.name, case when activity.reversed_by is null then run.status else 'reversed' end as status,
  array(
    select jsonb_build_object(
      'role', line.role, 'lot', lot.name, 'material', coalesce(material.name, lot.material),
      'slot', line.slot, 'into', (select name from lots where id = line.into_lot_id),
      'quantity', trim_scale(line.quantity)::text, 'unit', line.unit, 'isSerial', lot.is_serial,
      'source', slot.source)
    from fn.run_lines(run.id) line
    join lots lot on lot.id = line.lot_id
    left join materials material on material.code = lot.material
    left join operation_slots slot
      on (slot.operation, slot.version, slot.name) = (run.operation, run.version, line.slot)
    order by line.role, slot.position, fold(lot.name)) as lines,
  array(
    select jsonb_build_object(
      'id', command.id, 'who', command.actor_name, 'when', fn.utc_text(command.occurred_at),
      'reason', command.input ->> 'reason', 'removedFrom', done.removed_from, 'changes', done.changes,
      'superseded', array(
        select jsonb_build_object(
          'name', signer_name, 'meaning', meaning, 'time', fn.utc_text(signed_at))
        from signatures
        where request_id = (
          select earlier.id
          from signature_requests reopened
          join signature_requests earlier
            on earlier.subject_id = run.id and earlier.position < reopened.position
          where reopened.subject_id = run.id and reopened.command_seq = command.seq
          order by earlier.position desc limit 1)
        order by slot))
    from (
      select
        change.command_seq, min(unit.name) as removed_from,
        jsonb_agg(jsonb_build_object(
          'role', change.role, 'lot', coalesce(change.old_name, lot.name), 'slot', change.slot,
          'before', trim_scale(change.old_quantity)::text,
          'after', trim_scale(change.new_quantity)::text, 'unit', change.unit,
          'newName', change.new_name) order by change.role, fold(lot.name)) as changes
      from corrections change
      join lots lot on lot.id = change.lot_id
      left join lots unit on unit.id = change.removed_from
      where change.run_id = run.id
      group by change.command_seq
    ) done
    join commands command on command.seq = done.command_seq
    order by command.seq desc) as corrections
from runs run
join activities activity on activity.id = run.id
where run.id = :id
