insert into accounts (id, kind, login, name, roles, secret_hash, shared, created_at, command_seq)
values (
  :account_id, :kind, :login, :name, array(select distinct unnest(:roles.name)), :secret_hash,
  coalesce(:shared, false), :command.time, :command.seq)
