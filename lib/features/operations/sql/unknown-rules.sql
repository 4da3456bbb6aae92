select rule
from jsonb_array_elements(:slots) slot, unnest(array[slot ->> 'rule', slot ->> 'serialRule']) rule
where rule is not null and not exists (select from numbering_rules where fold(code) = fold(rule))
