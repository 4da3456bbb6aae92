select fn.attachable_record(:kind, :record) as key
