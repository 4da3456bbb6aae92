-- A class and every class inside it. The class itself is at depth 1.
create or replace function fn.classes_within(kind text, class text)
returns table (code text, members text[], depth integer) language sql stable
begin atomic
  with recursive inside as (
    select top.code, top.members, 1 as depth
    from classes top
    where top.kind = classes_within.kind and fold(top.code) = fold(class)
    union all
    select child.code, child.members, inside.depth + 1
    from inside
    join classes child on child.kind = classes_within.kind and child.parent = inside.code
  )
  select * from inside;
end;

-- Never null. Hiding a class does not empty it, so work that already relies on it goes on.
create or replace function fn.in_class(kind text, member text, class text) returns boolean
language plpgsql stable as $$
begin
  return exists (select from fn.classes_within(kind, class) inside where member = any(inside.members));
end
$$;
