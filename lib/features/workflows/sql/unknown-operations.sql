select step.operation, null as version
from :steps step
where not exists (select from operations where fold(code) = fold(step.operation) and is_current)
