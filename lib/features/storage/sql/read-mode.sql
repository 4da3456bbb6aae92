select jsonb_build_object('mode', mode, 'blendPrefix', blend_prefix) as record, version, command_seq
from storage_modes
where tank = :place.id
