-- One row per basket, review and member.
-- The weight date is the effective date unless given.

{{ input_table('baskets') }}
