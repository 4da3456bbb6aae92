-- A record's command_seq is its last change, and one that was made along the way (an ancestor of
-- equipment, a material in imported history) has no audit entry of its own to date it by.
alter table equipment add column first_saved_at timestamptz not null default now();
alter table materials add column first_saved_at timestamptz not null default now();
alter table classes add column first_saved_at timestamptz not null default now();
alter table orders add column first_saved_at timestamptz not null default now();
