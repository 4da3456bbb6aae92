select
  array(select record from fn.scenario_views order by fold(code)) as scenarios,
  array(select record from fn.guard_views where scenario is not null order by action, fold(code))
    as guards,
  array(
    select jsonb_build_object('action', action, 'recordKind', record_kind, 'slots', rules -> 'slots')
    from fn.guard_points) as points,
  array(select name from roles order by fold(name)) as roles,
  array(
    select jsonb_build_object('login', login, 'name', name)
    from accounts where kind = 'person' and active order by fold(name)) as people
