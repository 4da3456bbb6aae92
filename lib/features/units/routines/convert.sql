-- PostgreSQL's own division rounds half away from zero, at a scale of its choosing.
create or replace function fn.divide(dividend numeric, divisor numeric) returns numeric
language plpgsql immutable strict parallel safe as $$
declare
  scaled numeric := abs(dividend) * 1e12;
  whole numeric := div(scaled, divisor);
  twice_rest numeric := 2 * mod(scaled, divisor);
begin
  if twice_rest > divisor or (twice_rest = divisor and mod(whole, 2) = 1) then
    whole := whole + 1;
  end if;
  return trim_scale(sign(dividend) * whole * 1e-12);
end
$$;

create or replace function fn.convert_between(quantity numeric, from_unit text, to_unit text)
returns numeric language plpgsql stable strict as $$
begin
  return (
    select fn.divide(
      (quantity + a."offset") * a.factor * b.divisor - b."offset" * a.divisor * b.factor,
      a.divisor * b.factor)
    from units a join units b on b.dimension = a.dimension
    where a.code = from_unit and b.code = to_unit);
end
$$;

-- Null where a unit is unknown or the two measure different things. It is inlined, so the usual
-- case of one unit costs nothing.
create or replace function fn.convert(quantity numeric, from_unit text, to_unit text)
returns numeric language sql stable
return case
  when from_unit is null or from_unit = to_unit then quantity
  else fn.convert_between(quantity, from_unit, to_unit)
end;

-- The refusal that explains why fn.convert gave null.
create or replace function fn.unit_problem(unit text) returns text
language plpgsql stable as $$
begin
  return case when exists (select from units where code = unit)
    then 'unit.mismatch' else 'unit.unknown' end;
end
$$;
