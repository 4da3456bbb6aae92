select problem.code, problem.name
from (select) sent
left join fn.guard_points point on point.action = :action
cross join lateral (values
  ('signature.not-guardable', :action, point.action is null),
  ('scenario.unknown', :scenario, :scenario is not null
    and not exists (select from signature_scenarios where fold(code) = fold(:scenario))),
  ('guard.no-sign-off', :action, :is_sign_off and :action <> 'run.end'),
  ('guard.unknown-record', :record, :record <> '' and :scenario is not null and not exists (
    select from fn.guarded_records(point.record_kind) where fold(code) = fold(:record)))
) as problem(code, name, applies)
where problem.applies
