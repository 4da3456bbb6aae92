select *
from jsonb_to_recordset(:verdict.problems) as problem(code text, field text, label text, type text)
