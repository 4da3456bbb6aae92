-- Rows are hashed as text, which must not depend on the settings of a server or a role.
select
  set_config('timezone', 'UTC', true), set_config('datestyle', 'ISO, YMD', true),
  set_config('intervalstyle', 'postgres', true), set_config('bytea_output', 'hex', true),
  set_config('extra_float_digits', '1', true), fn.plan_for(false)
