select name, station, offered_by
from pairing_codes
where code_hash = :code_hash and expires_at > clock_timestamp()
