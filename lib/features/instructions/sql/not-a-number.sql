select :bounds ->> 'field' as field
where not jsonb_path_exists(
  :copy.item, '$.fields[*] ? (@.key == $field && (@.type == "number" || @.type == "formula"))', :bounds)
