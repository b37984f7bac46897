-- One row per build and row of its last evening's pro-forma, appended.
-- A portfolio with no open review has one row with no security. A withdrawal announces nothing.
-- `export --as-announced` reads the first build that ended on the evening, or the first after a
-- withdrawal of that evening. An evening that a build only passed through has no rows.

with build as (
    {{ current_build() }}
),

portfolios as (
    select distinct portfolio_id from {{ ref('int_periods') }}
)

select
    build.build_id,
    build.is_synthetic,
    portfolios.portfolio_id,
    horizon.last_date as trade_date,
    announced.effective_date,
    announced.security_id,
    announced.close,
    announced.shares_before,
    announced.shares_after,
    announced.change,
    announced.weight_before,
    announced.weight_after,
    announced.local_close,
    announced.currency,
    announced.fx_rate,
    announced.ticker,
    announced.name,
    announced.isin,
    announced.sedol,
    announced.cusip,
    announced.figi,
    announced.sector,
    announced.country,
    announced.float_factor,
    announced.capping_factor
from build
cross join {{ ref('int_horizon') }} as horizon
cross join portfolios
left join {{ ref('int_last_pro_forma') }} as announced
    on portfolios.portfolio_id = announced.portfolio_id
where build.withdrawal_reason is null
