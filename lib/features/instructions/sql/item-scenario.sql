select :copy.item ->> 'scenario' as record
