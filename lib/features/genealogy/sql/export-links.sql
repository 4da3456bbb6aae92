select link.*, activity.kind, activity.name, activity."beganAt", activity.equipment
from named_link link
full join traced_activity activity on activity.id = link.activity
order by link.command_seq, activity."beganAt" collate "C", link.activity, link.role, link.lot
