-- What a signer is shown. Each kind of subject has a branch here.
create or replace function fn.subject_content(kind text, id uuid) returns jsonb
language sql stable
return case kind when 'run' then fn.run_content(id) end;

-- jsonb writes its keys in one order, so equal content has equal text.
create or replace function fn.content_fingerprint(content jsonb) returns text
language sql immutable parallel safe
return encode(sha256(convert_to(content::text, 'UTF8')), 'hex');

-- Lapsing is read from the run, so a reversal need not know of requests.
create or replace view fn.request_states as
select
  request.id, request.position, request.subject_kind, request.subject_id,
  request.opened_at, request.opened_by,
  request.state = 'pending' and run.reversed_by is null as is_open,
  case when request.state = 'pending' and run.reversed_by is not null then 'lapsed'
    else request.state end as state
from signature_requests request
left join activities run on request.subject_kind = 'run' and run.id = request.subject_id;

create or replace view fn.request_views as
select
  request.id, request.position, request.subject_kind, request.subject_id,
  jsonb_build_object(
    'id', request.id, 'state', request.state,
    'subject', jsonb_build_object('kind', request.subject_kind, 'id', request.subject_id),
    'slots', array(
      select jsonb_build_object(
        'slot', slot.slot, 'role', slot.role, 'meaning', slot.meaning,
        'signature', case when signature.slot is not null then jsonb_build_object(
          'name', signature.signer_name, 'login', signature.signer_login,
          'role', signature.role, 'meaning', signature.meaning, 'decision', signature.decision,
          'comment', signature.comment, 'time', fn.utc_text(signature.signed_at),
          'timeZone', signature.time_zone, 'fingerprint', signature.fingerprint) end)
      from signature_slots slot
      left join signatures signature using (request_id, slot)
      where slot.request_id = request.id
      order by slot.slot)
  ) as request
from fn.request_states request;
