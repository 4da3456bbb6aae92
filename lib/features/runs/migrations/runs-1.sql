-- A run is an activity, and shares its id.
create table runs (
  id uuid primary key,
  -- The command that ended or cancelled it.
  ended_seq bigint,
  -- The transaction that last changed it. Null for a run recorded whole, which no station shows.
  stamp xid8,
  version integer,
  -- Null where the sender named none, or only a name that the plant has not defined.
  operation text,
  equipment text,
  status text not null check (status in ('open', 'ended', 'cancelled')),
  begun_by text not null,
  ended_by text
);

create index runs_open on runs (equipment) where status = 'open';
create index runs_stamp on runs (stamp, id) where stamp is not null;
