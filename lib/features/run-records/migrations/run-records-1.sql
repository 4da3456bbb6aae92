create index activities_recent_runs on activities (began_at, id) where kind = 'run';
