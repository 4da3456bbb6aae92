select 1 as first, ((select count(*) from :chosen lot) + (select count(*) from :places place))::integer
  as last
