update alert_recipients
set addresses = array(
  select distinct recipient.address from :recipients recipient
  where recipient.topic = alert_recipients.topic
  order by 1)
