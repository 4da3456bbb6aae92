-- Online, the time is the server's own, since a sender can set the time of a command.
insert into signatures (
  request_id, slot, signer_id, signer_login, signer_name, role, meaning, decision, comment,
  signed_at, time_zone, content, fingerprint, evidence, command_seq)
values (
  :request_id, :slot, :signer.id, :signer.login, :signer.name,
  fn.signing_role(:signer.id, :target.rule), :target.rule ->> 'meaning',
  coalesce(:decision, 'approved'), :comment,
  case when :evidence is null then clock_timestamp() else :command.time end,
  :time_zone, :target.content, :target.fingerprint, :evidence, :command.seq)
