-- Where it is on the Earth: {point} or {polygon}, as geo.ts describes them.
alter table equipment add column geo jsonb;
