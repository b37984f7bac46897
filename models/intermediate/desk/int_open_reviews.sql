-- One row per portfolio and review that the last evening's pro-forma shows.

{{ config(materialized='view') }}

select
    periods.portfolio_id,
    periods.effective_date,
    horizon.last_date as trade_date
from {{ ref('int_periods') }} as periods
inner join {{ ref('int_horizon') }} as horizon
    on horizon.last_day between periods.weight_day and periods.start_day
