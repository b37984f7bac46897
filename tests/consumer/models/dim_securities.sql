-- The host's own model of this name, in a schema that the package has too.

{{ config(schema='marts') }}

select distinct security_id from {{ ref('stg_prices') }}
