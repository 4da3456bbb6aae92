select from :pictures wanted
where not exists (select from instruction_pictures where sha256 = wanted.sha256)
