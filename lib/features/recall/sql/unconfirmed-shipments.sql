select row_to_json(shipment)::text as json from traced_shipment shipment where unconfirmed
