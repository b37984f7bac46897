-- One row per spin-off whose child has a price other than its last close.
-- Second pass: every earlier spin-off is valued at its child's price from the first.

{{ child_price_pass(ref('int_child_prices_1')) }}
