-- A repeat is mailed again only after a quarter of an hour, so that it cannot flood an inbox.
with raised as (
  insert into alerts as alert (topic, kind, subject, facts, command_seq)
  values (:topic, :kind, :subject, coalesce(:facts::jsonb, '{}'), :command.seq)
  on conflict (kind, subject) where acknowledged_seq is null do update
  set times = alert.times + 1, facts = excluded.facts, repeated_at = now(),
    mailed_at = case when alert.mailed_at < now() - interval '15 minutes'
      then now() else alert.mailed_at end
  returning topic, kind, subject, facts, mailed_at = now() and (times = 1 or raised_at < now()) as mails
)
insert into mail (command_seq, recipient, facts)
select
  :command.seq, address,
  raised.facts || jsonb_build_object(
    'alert', raised.kind, 'subject', raised.subject, 'message', raised.subject, 'lots', '',
    'time', to_char(now() at time zone 'UTC', 'YYYY-MM-DD HH24:MI "UTC"'))
from raised
join alert_recipients recipients using (topic)
cross join unnest(recipients.addresses) address
where raised.mails
