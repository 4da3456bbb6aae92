select id, name, station, paired_at as "pairedAt", revoked_at is not null as revoked
from devices
where credential_hash = :credential_hash
