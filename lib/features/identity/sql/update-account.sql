-- Otherwise the old logins would work again if the account were reactivated.
with ended as (delete from sessions where account_id = :account_id and not :active),
withdrawn as (delete from password_resets where account_id = :account_id and not :active)
update accounts
set name = coalesce(:name, name),
  roles = case when cardinality(:roles.name) > 0
    then array(select distinct unnest(:roles.name)) else roles end,
  active = coalesce(:active, active),
  keys_revoked_seq = case when not :active then :command.seq else keys_revoked_seq end,
  version = version + 1, command_seq = :command.seq
where id = :account_id
