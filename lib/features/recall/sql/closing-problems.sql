select
  case when :recall.id is null then 'recall.unknown' else 'recall.not-open' end as code,
  :number::text as number
where :recall.id is null or :recall.is_mock or :recall.closed_seq is not null
