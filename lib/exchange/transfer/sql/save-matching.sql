insert into import_matchings (header_digest, kind, match, command_seq)
values (:header_digest, :kind, :match, :command.seq)
on conflict (header_digest) do update
  set kind = excluded.kind, match = excluded.match, command_seq = excluded.command_seq
