select id, name, station, revoked_at is not null as revoked
from devices
where credential_hash = :credential_hash
