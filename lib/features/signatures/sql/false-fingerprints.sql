select command_seq as seq, signer_name as signer
from signatures
where fingerprint <> fn.content_fingerprint(content)
