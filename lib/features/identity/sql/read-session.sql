select
  (select record from fn.security_policy) as policy,
  (select standing from fn.account_standing where id = :id) as standing
