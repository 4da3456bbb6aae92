select
  case when :lot.status in ('scrapped', 'terminated') then 'lot.closed' else 'lot.not-shipped' end
    as code,
  :lot.name as name, :lot.status as status, trim_scale(:change.away)::text as shipped,
  trim_scale(:quantity)::text as quantity, :lot.unit as unit
where :lot.status in ('scrapped', 'terminated') or :quantity > :change.away
