-- One row per build and input file.
-- A file whose checksum differs between two builds is where a restatement came from.

{{ config(materialized='view') }}

select * from {{ ref('record_inputs') }}
