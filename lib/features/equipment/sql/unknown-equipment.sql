select :wanted as path where :found.id is null
