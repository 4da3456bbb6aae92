-- Of fixed width, so that each line can pick its two by position.
select encode(substr(
  sha256(convert_to(concat(fold(material), chr(9), fold(number)), 'UTF8')), 1, 16), 'hex') as id
from :mentions mention
order by position
