select coalesce(:lot_workflow, :named_order.workflow) as workflow
