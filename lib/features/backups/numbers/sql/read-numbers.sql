select
  (select id from plant_identity) as plant,
  (select coalesce(jsonb_object_agg(
      fold(code), jsonb_build_object('tick', fn.next_tick(id), 'number', fn.next_tick(id) + shift)), '{}')
    from numbering_counters) as counters,
  (select coalesce(jsonb_object_agg(lead, greatest(first_serial, (
      select substr(max(sscc), length(lead) + 1, 17 - length(lead))::bigint + 1
      from ssccs where sscc between rpad(lead, 18, '0') and rpad(lead, 18, '9')))), '{}')
    from (select extension_digit || prefix as lead, first_serial from company_prefix) setting) as ssccs
