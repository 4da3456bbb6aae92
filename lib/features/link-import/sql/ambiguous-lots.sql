select
  file.name as file, mention.row, coalesce(file.headers ->> mention.field, mention.field) as "column",
  mention.material, mention.number
from unnest(
  :found.is_ambiguous, :mentions.file, :mentions.row, :mentions.field, :found.material,
  :mentions.number
) as mention(is_ambiguous, file, row, field, material, number)
join :files file on file.position = mention.file
where mention.is_ambiguous
order by mention.file, mention.row
