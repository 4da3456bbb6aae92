select code, name from units where not disabled
