select code, material, workflow, bill, state from orders where fold(code) = fold(:order_code)
