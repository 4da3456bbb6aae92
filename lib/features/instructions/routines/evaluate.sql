-- Runs a formula's postfix program in fractions, and rounds once, half to even at 12 decimals.
create or replace function fn.evaluate(program jsonb, known jsonb, out value text, out problem text)
language plpgsql immutable as $$
declare
  tops numeric[] := '{}';
  -- Always above zero.
  bottoms numeric[] := '{}';
  depth integer := 0;
  word text;
  a numeric; b numeric; c numeric; d numeric;
  whole numeric;
  twice_rest numeric;
begin
  for word in select jsonb_array_elements_text(program) loop
    if word ~ '^[@0-9]' then
      depth := depth + 1;
      tops[depth] := case when word like '@%' then known ->> substr(word, 2) else word end;
      bottoms[depth] := 1;
      if tops[depth] is null then problem := 'formula.missing-input'; return; end if;
    elsif word = 'abs' then
      tops[depth] := abs(tops[depth]);
    else
      c := tops[depth]; d := bottoms[depth];
      depth := depth - 1;
      a := tops[depth]; b := bottoms[depth];
      if word = '/' and c = 0 then problem := 'formula.zero-divisor'; return; end if;
      case word
        when '+' then tops[depth] := a * d + c * b; bottoms[depth] := b * d;
        when '-' then tops[depth] := a * d - c * b; bottoms[depth] := b * d;
        when '*' then tops[depth] := a * c; bottoms[depth] := b * d;
        when '/' then tops[depth] := a * d * sign(c); bottoms[depth] := b * abs(c);
        else
          if (a * d < c * b) <> (word = 'min') then tops[depth] := c; bottoms[depth] := d; end if;
      end case;
    end if;
  end loop;

  whole := div(abs(tops[1]) * 1e12, bottoms[1]);
  twice_rest := 2 * (abs(tops[1]) * 1e12 - whole * bottoms[1]);
  if twice_rest > bottoms[1] or (twice_rest = bottoms[1] and mod(whole, 2) = 1) then
    whole := whole + 1;
  end if;
  if whole >= 1e30 then problem := 'formula.too-large'; return; end if;
  value := trim_scale(sign(tops[1]) * whole * 1e-12);
end
$$;
