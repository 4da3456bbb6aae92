select case when :names_scenario then subject.record else coalesce(
  (select scenario from fn.guard_for(:action, subject.record) where not is_sign_off),
  case when :is_always_signed then '@' || :action end) end as scenario
from (:records) subject
