-- Tablets keep the pictures of current instructions, and of older ones that open runs work to.
select
  picture.sha256 as key, picture.stamp,
  exists (
    select from instructions instruction
    where picture.sha256 = any(instruction.pictures) and (instruction.is_current or exists (
      select from runs run
      join run_instructions copy on copy.run_id = run.id
      where run.status = 'open'
        and copy.code = instruction.code and copy.version = instruction.version))
  ) as kept,
  jsonb_build_object(
    'sha256', picture.sha256,
    'url', 'data:' || picture.type || ';base64,' || replace(encode(file.content, 'base64'), E'\n', '')
  ) as value
from instruction_pictures picture
join files file using (sha256)
where picture.stamp is not null
