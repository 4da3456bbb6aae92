-- Equals the key that `identityOf` gives a GTIN with a lot number or serial.
create or replace function fn.gs1_key(gtin text, reference text, is_serial boolean) returns text
language sql stable
return '01/' || gtin || case when is_serial then '/21/' else '/10/' end || fold(reference);

-- As for a scan, a material has a GTIN if it was given one, or if that is its code.
create or replace function fn.material_with_gtin(asked text) returns text
language plpgsql stable as $$
begin
  return coalesce(
    (select material from gtins where gtin = asked and enabled),
    (select material.code
    from unnest(array[14, 13, 12, 8]) digits
    cross join lateral (
      select code from materials where fold(code) = fold(right(asked, digits)) offset 0) material
    where lpad(material.code, 14, '0') = asked
    limit 1));
end
$$;

create or replace function fn.gtins_of(code text) returns text[]
language plpgsql stable as $$
begin
  return array(
    select gtin from gtins where material = code and enabled
    union
    select lpad(code, 14, '0') where code ~ '^([0-9]{8}|[0-9]{12,14})$');
end
$$;

-- A lot without a supplier's number goes by its name. Serial 1 and lot 1 of one product are not
-- the same thing, so a serial fits only a lot that began as one piece.
create or replace function fn.lots_numbered(code text, reference text, is_piece boolean)
returns uuid[]
language plpgsql stable
set enable_seqscan = off set enable_bitmapscan = off set plan_cache_mode = force_generic_plan as $$
begin
  return array(
    select lot.id
    from (
      select * from lots where number is not null and fold(number) = fold(reference)
      union all
      select * from lots where fold(name) = fold(reference) and (number is null or is_piece)
        and fold(number) is distinct from fold(reference)
      offset 0) lot
    where lot.material = code and lot.reversed_by is null
      and case when is_piece
        then lot.is_serial
          or (
            select quantity from (select * from movements where lot_id = lot.id offset 0) movement
            order by command_seq limit 1) = 1
        else not lot.is_serial end);
end
$$;
