insert into accounts (
  id, kind, login, name, roles, secret_hash, shared, active, created_at, command_seq)
values (
  :account_id, :kind, :login, :name, array(select distinct unnest(:roles.name)), :secret_hash,
  coalesce(:shared, false), coalesce(:active, true), :command.time, :command.seq)
