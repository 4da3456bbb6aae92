-- The shortest name that the rule could give: each field is one letter.
select name
from fn.name_frame(:parts, now() at time zone :time_zone, '{"material": "M", "parent": "P"}'),
  fn.numbered(prefix, digits, suffix, coalesce(:start, 1)) as name
where length(name) > :max_length
