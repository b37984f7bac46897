-- One row per security and interval in which it has one description.
-- A security that the inputs never describe goes by its id at all times.

{{ config(materialized='view') }}

select
    securities.security_id,
    coalesce(described.valid_from, date '1900-01-01') as valid_from,
    coalesce(described.valid_to, date '9999-12-31') as valid_to,
    coalesce(described.ticker, securities.security_id) as ticker,
    described.name,
    described.sector,
    described.industry,
    described.domicile,
    described.isin,
    described.sedol,
    described.cusip,
    described.figi
from {{ ref('dim_securities') }} as securities
left join {{ ref('stg_securities') }} as described on securities.security_id = described.security_id
