select case when :is_obvious then 'password.obvious' else 'password.short' end as code,
  password_length as length
from security_settings
where :is_obvious or :secret_length < password_length
