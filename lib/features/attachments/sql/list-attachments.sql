select
  id, name, type, size, sha256, uploaded_by as "uploadedBy", uploaded_at as "uploadedAt",
  (select later.id from attachments later where later.replaces = file.id) as "replacedBy"
from attachments file
where kind = :kind and record = :key
order by command_seq desc
