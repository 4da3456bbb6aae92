select
  bool_or(subject = 'workflows') as workflows,
  bool_or(subject = 'orders') as orders,
  bool_or(subject = 'messages') as messages
from subjects_in_use
