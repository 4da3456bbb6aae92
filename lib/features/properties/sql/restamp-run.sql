update runs set stamp = fn.restamp(stamp)
where id = case when :owner.kind = 'run' then :owner.record::uuid end
