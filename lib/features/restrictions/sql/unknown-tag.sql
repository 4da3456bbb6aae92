select :tag as tag where :known.code is null
