-- One row per security and interval.
-- Open intervals get far dates; a security with no company is its own.

with typed as (
    {{ input_table('securities') }}
)

select * from typed
