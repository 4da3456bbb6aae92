select true as applies
from signature_guards
where action = any(string_to_array(:actions, ' ')) and scenario is not null and not is_sign_off
limit 1
