-- Only entries of the rule's kind are judged, but the last of the page is given too, as the cursor.
select key, standing, 1 as rows
from (
  select
    seq, seq::text as key, seq = max(seq) over () as is_last,
    case
      when not case :kind::text
        when 'refusals' then status = 'refused'
        when 'scans' then type = 'barcode.log'
        when 'logins' then type in (
          'session.open', 'session.close', 'login.succeed', 'login.fail', 'login.fail-offline',
          'access.refuse')
        end then null
      when recorded_at > clock_timestamp() - :days::integer * interval '24 hours' then 'recent'
      else 'ready'
    end as standing
  from (
    select seq, type, status, recorded_at from only commands
    where seq > coalesce(:after::bigint, 0)
    order by seq
    limit :limit) page
) judged
where standing is not null or is_last
order by seq
