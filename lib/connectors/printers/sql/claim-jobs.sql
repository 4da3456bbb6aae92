-- Only the oldest job of each printer, so that two never mix their labels. The claim is committed
-- before anything is sent: after a crash the batch must not go out again unasked.
update label_jobs job
set state = 'sending', claimed_at = now(), fault = null, fault_detail = null
from label_printers printer
where printer.name = job.printer
  and job.id = any(array(
    select due.id from label_jobs due
    where due.state = 'waiting'
      and not exists (
        select from label_jobs other
        where other.printer = due.printer and other.state in ('waiting', 'sending')
          and (other.state = 'sending' or other.command_seq < due.command_seq))
    order by due.claimed_at nulls first
    limit :limit
    for update skip locked))
returning job.id, job.layout, job.copies, job.first_number + job.sent as next,
  printer.host, printer.port, printer.dpi, printer.disabled
