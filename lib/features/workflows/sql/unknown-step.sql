select
  case when :found.workflow is null then 'workflow.unknown' else 'workflow.step-unknown' end as code,
  :wanted_workflow as workflow, :wanted_step::text as step
where :found.step is null
