select true as refused where :target.fingerprint <> :fingerprint
