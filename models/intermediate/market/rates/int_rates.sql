-- One row per interest or exchange rate and the dates that it serves.
-- A rate serves until the next one. A currency's rate is its units per US dollar.

with quoted as (
    select
        rate_id,
        null::string as currency,
        rate_date,
        rate_pct,
        null::double as per_usd
    from {{ ref('stg_rates') }}
    where rate_pct is not null
    union all
    select
        null::string as rate_id,
        currency,
        rate_date,
        null::double as rate_pct,
        per_usd
    from {{ ref('stg_fx_rates') }}
    where per_usd > 0
)

select
    rate_id,
    currency,
    rate_date as from_date,
    lead(rate_date, 1, date '9999-12-31')
        over (partition by rate_id, currency order by rate_date) as to_date,
    rate_pct,
    per_usd
from quoted
