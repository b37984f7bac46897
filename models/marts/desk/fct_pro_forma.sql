-- One row per portfolio, review, security and trading day from weight date to effective date.
-- The review as it stood at that close, beside the holdings that it would replace.

{{ config(materialized='view') }}

{{ pro_forma() }}
