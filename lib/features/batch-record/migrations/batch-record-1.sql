-- A row for each lot that a certification named, and for each inside it. Who signed, and what they
-- saw, are with the command's signatures.
create table certifications (
  command_seq bigint not null,
  lot_id uuid not null,
  primary key (lot_id, command_seq)
);

create index certifications_command on certifications (command_seq);
