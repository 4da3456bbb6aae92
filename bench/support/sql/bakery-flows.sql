-- Every quantity that enters or leaves an activity, in the order in which a plant would record it.
-- A dough is split and its halves meet again in packing, which makes a diamond. Trim of every
-- twentieth batch is reworked into its own dough, which makes a loop.
create temporary table flows on commit drop as
select
  md5(batch || step)::uuid as activity_id, step, role,
  md5(material || '-' || suffix)::uuid as lot_id, material || '-' || suffix as name, material,
  quantity::numeric, batch,
  timestamptz '2025-01-01 00:00Z' + batch * interval '5 minutes' as time
from generate_series(0, :batches::integer - 1) batch
cross join lateral (values
  ('Mix', 'input', 'flour', (batch / 10)::text, 80),
  ('Mix', 'input', 'sugar', (batch / 25)::text, 20),
  ('Mix', 'input', 'yeast', (batch / 50)::text, 1.5),
  ('Mix', 'input', 'salt', (batch / :per_salt::integer)::text, 0.5),
  ('Mix', 'input', 'dough', (batch - 1)::text, case when batch > :heel_from::integer then 2 end),
  ('Mix', 'output', 'dough', batch::text, case when batch > :heel_from then 104 else 102 end),
  ('Split', 'input', 'dough', batch::text, 100),
  ('Split', 'output', 'dough', batch || 'a', 50),
  ('Split', 'output', 'dough', batch || 'b', 50),
  ('Bake light', 'input', 'dough', batch || 'a', 50),
  ('Bake light', 'input', 'oil', (batch / 20)::text, 0.25),
  ('Bake light', 'output', 'biscuit', batch || 'a', 45),
  ('Bake dark', 'input', 'dough', batch || 'b', 50),
  ('Bake dark', 'input', 'oil', (batch / 20)::text, 0.25),
  ('Bake dark', 'output', 'biscuit', batch || 'b', 44),
  ('Pack', 'input', 'biscuit', batch || 'a', 45),
  ('Pack', 'input', 'biscuit', batch || 'b', 44),
  ('Pack', 'input', 'film', (batch / 100)::text, 0.4),
  ('Pack', 'input', 'carton', (batch / 200)::text, 1.2),
  ('Pack', 'output', 'case', batch || '-1', 21),
  ('Pack', 'output', 'case', batch || '-2', 21),
  ('Pack', 'output', 'case', batch || '-3', 21),
  ('Pack', 'output', 'case', batch || '-4', 21),
  ('Pack', 'output', 'trim', batch::text, 5),
  ('Rework', 'input', 'trim', batch::text, case when batch % 20 = 0 then 3 end),
  ('Rework', 'output', 'dough', batch::text, case when batch % 20 = 0 then 3 end)
) flow(step, role, material, suffix, quantity)
where quantity is not null
