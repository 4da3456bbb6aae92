select fn.recall_summary(:ids::uuid[]) as summary, now() as time
