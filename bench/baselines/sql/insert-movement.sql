insert into movements (command_seq, occurred_at, lot_id, kind, quantity, location, site)
values (:seq, :time, :id, :kind, :quantity, :location, 'Site')
