-- One row per spin-off whose child has a price other than its last close.
-- Last pass: every earlier spin-off is valued at its child's price from the second.

{{ child_price_pass(ref('int_child_prices_2')) }}
