-- What to carry was read before the transaction, when the request may not have existed.
select true as refused where :target.subject_id <> all(:carried.id)
