-- The first link, the head's, the latest gap and the last link.
select * from fn.chain
where position in (
  1, :head::bigint,
  (select max(position + 0) from seals where command_seq is null),
  (select max(position) from seals))
order by position
