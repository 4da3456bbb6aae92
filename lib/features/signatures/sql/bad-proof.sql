select true as refused where :signer.id is null
