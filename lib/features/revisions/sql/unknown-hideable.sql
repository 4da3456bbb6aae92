select :kind as kind, :code as name where :target.key is null
