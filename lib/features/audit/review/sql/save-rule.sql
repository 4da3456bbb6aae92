update audit_settings
set every_lot = :every_lot, version = version + 1, command_seq = :command.seq,
  workflows = array(
    select distinct workflow.code
    from :workflows wanted
    join workflows workflow on workflow.is_current and fold(workflow.code) = fold(wanted.code)
    order by 1)
where only_row
