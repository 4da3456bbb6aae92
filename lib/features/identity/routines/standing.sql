-- Why this account may not sign now, as the code of a refusal. Null if it may.
create or replace function fn.signing_obstacle(account_id uuid) returns text
language sql stable
return (
  select case
    when account.kind is distinct from 'person' or account.shared then 'signer.not-a-person'
    when not account.active then 'signer.inactive'
    when account.locked_at is not null then 'signer.locked'
    when account.secret_hash is null then 'signer.password-revoked'
    when account.password_chosen_at is null then 'signer.first-password'
    when account.password_chosen_at < now() - make_interval(days => settings.password_days)
      then 'signer.password-expired'
    when account.accepted_seq is null then 'signer.not-accepted'
    when account.verified_seq is null then 'signer.unverified'
  end
  from security_settings settings
  left join accounts account on account.id = signing_obstacle.account_id);

create or replace view fn.security_policy as
select
  jsonb_build_object(
    'passwordLength', password_length, 'passwordDays', password_days,
    'failuresToLock', failures_to_lock, 'idleMinutes', idle_minutes,
    'offlineLogin', offline_login, 'offlineSigning', offline_signing,
    'offlineHours', offline_hours) as record,
  version, command_seq
from security_settings;

-- How far each account is from being able to sign.
create or replace view fn.account_standing as
select
  account.id,
  jsonb_build_object(
    'obstacle', fn.signing_obstacle(account.id),
    'passwordExpiresAt', account.password_chosen_at + make_interval(days => settings.password_days),
    'acceptedAt', (select recorded_at from commands where seq = account.accepted_seq),
    'verified', (
      select jsonb_build_object('by', actor_name, 'at', recorded_at, 'method', input ->> 'method')
      from commands where seq = account.verified_seq)
  ) as standing
from accounts account
cross join security_settings settings;
