select sha256, type from instruction_pictures where sha256 = :sha256
