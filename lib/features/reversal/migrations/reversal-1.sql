-- Each command.reverse, and the command that it undid.
create table reversals (
  command_seq bigint primary key,
  reversed_seq bigint not null unique
);
