-- What an export can call a lot: the identifier that it was imported under, else its SSCC, else
-- its GTIN and number where those fit no other lot.
create or replace function fn.epcis_identity(asked uuid) returns json
language plpgsql stable as $$
declare
  lot lots := (select lots from lots where id = asked);
  reference text := coalesce(lot.number, lot.name);
  codes text[] := case when lot.material is not null then fn.gtins_of(lot.material) end;
  gtin text;
begin
  if cardinality(codes) = 1 and fn.material_with_gtin(codes[1]) = lot.material
    and fn.lots_numbered(lot.material, reference, lot.is_serial) = array[asked]
    and not exists (
      select from epcis_lots where key = fn.gs1_key(codes[1], reference, lot.is_serial))
  then
    gtin := codes[1];
  end if;
  return json_build_object(
    'id', lot.id, 'name', lot.name, 'gtin', gtin, 'reference', reference, 'isSerial', lot.is_serial,
    'sscc', (select sscc from ssccs where lot_id = asked),
    'identifier', (
      select identifier from epcis_lots where lot_id = asked order by command_seq, key limit 1));
end
$$;
