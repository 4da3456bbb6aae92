-- Whichever server gets the lock runs the check.
select
  not exists (
    select from integrity_reports
    where asked_by is null and checked_at > now() - :hours * interval '1 hour')
  and pg_try_advisory_xact_lock(hashtext('lotline'), hashtext('verify')) as is_due
