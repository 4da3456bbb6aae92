-- It changes when lots are hidden or shown without being sent again. A lot of a tagged material is
-- hidden for life, so those need not be listed, and making one resets no tablet.
with material as (select distinct unnest(materials) as code from tags where code = any(:lacks::text[]))
select md5(concat(
  array(select code from material order by 1),
  array(
    select hidden from fn.hidden_lots(:lacks) hidden
    where ((select material from lots where id = hidden) in (select code from material)) is not true
    order by 1))) as digest
