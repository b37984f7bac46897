-- One row per value in an index definition.
-- Values stay text until they have been checked.

{{ input_table('index_definitions') }}
