insert into accounts (id, kind, login, name, roles, secret_hash, created_at, command_seq)
values (
  :account_id, :kind, :login, :name, array(select distinct unnest(:roles.name)), :secret_hash,
  :command.time, :command.seq)
