-- The pictures of both versions are stamped, so that tablets fetch the new and drop the old.
with old as (
  update instructions set is_current = false, stamp = pg_current_xact_id()
  where fold(code) = fold(:code) and is_current
  returning pictures
)
update instruction_pictures set stamp = pg_current_xact_id()
where sha256 = any(:pictures.sha256 || (select pictures from old))
