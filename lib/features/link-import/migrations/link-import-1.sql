-- The lots that each imported row was found to mean. A number can come to fit other lots later,
-- and the same row must still mean the same two.
create table imported_pairs (
  -- A digest of the row's two materials and numbers, whatever their case.
  key uuid primary key,
  input_id uuid not null,
  output_id uuid not null,
  command_seq bigint not null
);
