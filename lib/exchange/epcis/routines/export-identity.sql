-- A lot's GTIN, where that and its number fit no other lot.
create or replace function fn.sole_gtin(lot_id uuid, code text, reference text, is_serial boolean)
returns text
language plpgsql stable as $$
declare
  codes text[] := fn.gtins_of(code);
begin
  if cardinality(codes) <> 1 then return null; end if;
  return case
    when fn.material_with_gtin(codes[1]) = code
      and fn.lots_numbered(code, reference, is_serial) = array[lot_id]
      and not exists (select from epcis_lots where key = fn.gs1_key(codes[1], reference, is_serial))
    then codes[1] end;
end
$$;

-- What an export can call a lot. It is asked once for each line, so the dear part comes last.
create or replace function fn.epcis_identity(asked uuid) returns json
language plpgsql stable
set enable_seqscan = off set enable_bitmapscan = off set plan_cache_mode = force_generic_plan as $$
begin
  return (
    select json_build_object(
      'id', id, 'name', name, 'identifier', known.identifier, 'isSerial', is_serial,
      'sscc', (select sscc from ssccs where lot_id = asked), 'reference', coalesce(number, name),
      'gtin', case when known.identifier is null and material is not null
        then fn.sole_gtin(id, material, coalesce(number, name), is_serial) end)
    from lots
    left join lateral (
      select identifier from (select * from epcis_lots where lot_id = asked offset 0) spelling
      order by command_seq, key limit 1
    ) known on true
    where id = asked);
end
$$;
