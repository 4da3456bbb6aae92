select
  exists (select from equipment where not disabled) as equipment,
  exists (select from materials where unit is not null and not disabled) as materials,
  exists (select from operations) as operations,
  exists (select from lots) as lots,
  exists (select from runs where status = 'ended') as runs
