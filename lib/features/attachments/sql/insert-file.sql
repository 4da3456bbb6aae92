insert into files (sha256, content) values (:sha256, decode(:content, 'base64'))
on conflict do nothing
