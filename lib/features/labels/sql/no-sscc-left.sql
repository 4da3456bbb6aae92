select true as exhausted from :issued issued where issued.sscc is null limit 1
