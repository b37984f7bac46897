-- One row per thing that the loader noticed in the files.
-- Empty when the inputs did not come through the loader.

{{ input_table('load_issues') }}
