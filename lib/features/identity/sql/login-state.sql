select
  not exists (select from accounts where kind = 'person') as "needsSetup",
  exists (select from commands where id = :sample_mark and status = 'applied') as "isSample"
