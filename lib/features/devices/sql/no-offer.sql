select where :offer.name is null
