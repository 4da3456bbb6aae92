insert into integrity_reports (asked_by, report) values (:asked_by, :report) returning *
