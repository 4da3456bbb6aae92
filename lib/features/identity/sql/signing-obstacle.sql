select code from fn.signing_obstacle(:signer_id) code where code is not null
