select name from unnest(:names::text[]) name where to_regclass(name) is null
