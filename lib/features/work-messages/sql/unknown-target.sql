select
  case
    when :material is not null then 'material.unknown'
    when :order_code is not null then 'order.unknown'
    when :lot is not null then 'lot.unknown'
    when :target.workflow is null then 'workflow.unknown'
    else 'workflow.step-unknown'
  end as code,
  :material as material, :order_code as "order", :lot as name, :workflow as workflow, :step as step
where num_nonnulls(:target.material, :target.order_code, :target.lot_id, :target.step) = 0
