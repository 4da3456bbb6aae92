select
  case when :named_order.code is null then 'order.unknown' else 'order.not-released' end as code,
  :order_code as "order", :named_order.state as state
where :named_order.state is distinct from 'released'
