select place.wanted as path from :places place where place.id is null
