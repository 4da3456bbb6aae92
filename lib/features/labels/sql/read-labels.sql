select label.number, label.label_values as values
from label_jobs job
cross join lateral (
  select number, label_values from labels
  where job_id = job.source_id
    and number between greatest(job.first_number, :first) and job.last_number
  order by number
  limit :limit) label
where job.id = :id
order by label.number
