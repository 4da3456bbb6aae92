select record from fn.work_message_views order by fold(code)
