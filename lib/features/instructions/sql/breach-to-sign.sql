select :copy.code as record where :verdict.breaches @> '[{"rule": "signature"}]'
