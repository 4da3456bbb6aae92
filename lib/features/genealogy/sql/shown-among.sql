select name from unnest(:names::text[]) name where fold(name) in (select fold(name) from traced_lot)
