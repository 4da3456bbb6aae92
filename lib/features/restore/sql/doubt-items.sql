-- Any of them may have been discarded since, so none applies by itself until its tablet has said.
with unlinked as (delete from review_waits where item_id in (select id from fn.open_items))
update review_items set is_trusted = false, state = 'in-review', stamp = pg_current_xact_id()
where state in ('in-review', 'waiting')
