select code, version, name, sign_off_role, sign_off_meaning
from operations
where code = (select code from operations where fold(code) = fold(:operation_code) and is_current)
  and (version = :operation_version or (:operation_version is null and is_current))
