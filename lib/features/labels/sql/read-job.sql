select to_jsonb(job) as job,
  command.actor_id = :actor_id and job.output = 'pdf'
    and command.recorded_at > now() - make_interval(mins => :download_minutes) as "mayDownload"
from fn.label_job_views job
join commands command on command.seq = job.position
where job.id = :id
