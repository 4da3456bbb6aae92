select content from resent_work where id = any(:ids::uuid[]) and stage = 'prepared' order by turn
