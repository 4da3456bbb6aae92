select * from fn.judge_entry(:copy.item, :copy.limits, :readings, :comment is not null)
