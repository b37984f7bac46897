-- One row per action as filed.
-- Action types are spelled one way; the terms are as given.

with typed as (
    {{ input_table('corporate_actions') }}
)

select * from typed
