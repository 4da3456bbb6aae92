select (:levels.rule)[depth] as rule from :tree lot where name is null
