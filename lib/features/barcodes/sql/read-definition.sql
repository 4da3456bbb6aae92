select definition as record, version, command_seq
from barcode_setup
where kind = :kind and fold(name) = fold(:name)
