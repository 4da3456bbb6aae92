-- GS1's check digit for 17 digits: weights 3, 1, 3 … from either end.
create or replace function fn.with_sscc_check_digit(digits text) returns text
language sql immutable strict
return digits || (
  select (10 - sum(substr(digits, place, 1)::integer * (1 + place % 2 * 2)) % 10) % 10
  from generate_series(1, 17) place)::text;

create or replace function fn.is_sscc(code text) returns boolean
language sql immutable
return case when code ~ '^[0-9]{18}$' then code = fn.with_sscc_check_digit(left(code, 17))
  else false end;

-- Of several, the one for exactly this much, or else the one without a size. A tie gives none,
-- because a wrong GTIN is worse than a plain name.
create or replace function fn.label_gtin(of_material text, amount text, in_unit text) returns text
language plpgsql stable as $$
begin
  return (
    select case when count(*) = 1 then min(gtin) end
    from (
      select gtin,
        case when quantity = amount::numeric and unit = in_unit then 0
          when quantity is null then 1 else 2 end as distance
      from gtins where material = of_material and enabled) candidate
    group by distance
    order by distance
    limit 1);
end
$$;

create or replace view fn.label_type_views as
select name, version, command_seq, stamp,
  jsonb_build_object('name', name, 'subject', subject, 'fields', fields, 'version', version) as record
from label_types;

create or replace view fn.label_template_views as
select name, version, command_seq, stamp, disabled,
  jsonb_build_object(
    'name', name, 'layout', layout, 'printers', printers, 'isDefault', is_default,
    'disabled', disabled, 'version', version) as record
from label_templates;

create or replace view fn.label_printer_views as
select name, version, command_seq, stamp, disabled,
  jsonb_build_object(
    'name', name, 'host', host, 'port', port, 'dpi', dpi, 'isDefault', is_default,
    'disabled', disabled, 'version', version) as record
from label_printers;

create or replace view fn.company_prefix_views as
select version, command_seq, stamp,
  jsonb_build_object(
    'prefix', prefix, 'extensionDigit', extension_digit, 'firstSerial', first_serial,
    'version', version) as record
from company_prefix;

create or replace view fn.label_job_views as
select
  job.id, job.command_seq as position, command.occurred_at as time, command.actor_name as who,
  job.template, job.layout, job.output, job.printer, job.first_number as first,
  job.last_number as last, job.copies, job.sent, job.state, job.fault,
  job.fault_detail as "faultDetail", job.reason,
  (select label_values ->> 'name' from labels
   where job_id = job.source_id and number = job.first_number) as name
from label_jobs job
join commands command on command.seq = job.command_seq;
