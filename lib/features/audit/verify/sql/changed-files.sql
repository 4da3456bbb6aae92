select command_seq as seq, name
from attachments
left join files using (sha256)
where sha256 is distinct from encode(sha256(content), 'hex')
