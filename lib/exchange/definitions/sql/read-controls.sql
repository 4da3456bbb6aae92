-- Who may do what, and what must be signed. No account, password, key or token is read.
select 'roles' as section, version, command_seq, 0::bigint as rank,
  jsonb_build_object('name', name, 'rights', rights) as record
from roles
union all
select 'groups', version, command_seq, 0,
  jsonb_build_object('name', name, 'roles', roles, 'members', members)
from role_groups
union all
select 'scenarios', version, command_seq, 0, record - 'version' from fn.scenario_views
union all
select 'guards', version, command_seq, 0, record - 'version'
from fn.guard_views
where scenario is not null
union all
select 'tags', version, command_seq, 0,
  jsonb_build_object('code', code, 'name', name, 'materials', materials)
from tags
union all
select 'security', version, command_seq, 0, record from fn.security_policy
union all
select 'alertRecipients', null, null, 0, jsonb_object_agg(topic, addresses) from alert_recipients
union all
select 'trailReview', version, command_seq, 0,
  jsonb_build_object('everyLot', every_lot, 'workflows', workflows)
from audit_settings
