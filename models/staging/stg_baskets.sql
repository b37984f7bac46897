-- One row per basket, review and member.
-- The weight date is the effective date unless given.

with typed as (
    {{ input_table('baskets') }}
)

select * from typed
