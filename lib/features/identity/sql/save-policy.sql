update security_settings
set password_length = "passwordLength", password_days = "passwordDays",
  failures_to_lock = "failuresToLock", idle_minutes = "idleMinutes",
  offline_login = "offlineLogin", offline_signing = "offlineSigning",
  offline_hours = "offlineHours", version = version + 1, command_seq = :command.seq
from jsonb_to_record(:current.record || :policy) as policy(
  "passwordLength" integer, "passwordDays" integer, "failuresToLock" integer,
  "idleMinutes" integer, "offlineLogin" boolean, "offlineSigning" boolean, "offlineHours" integer)
