-- One row per thing that the loader noticed in the files.
-- Empty when the inputs did not come through the loader.

with typed as (
    {{ input_table('load_issues') }}
)

select * from typed
