-- One row per spin-off whose child has a price other than its last close.
-- First pass: every earlier spin-off is valued at its child's last close.

{{ child_price_pass(none) }}
