-- One row per synthetic security, month end and metric.
-- Short interest, borrow cost, the analyst rating and `esg_score` are monthly, and the other five
-- metrics are quarterly. No metric covers every security. Short interest and borrow cost follow the
-- trait crowding, analysts' figures follow favour, and credit follows quality.

with profiles as (
    select * from {{ ref('demo_profiles') }}
),

events as (
    select * from {{ ref('demo_events') }}
),

traits as (
    select * from {{ ref('demo_traits') }}
),

quotes as (
    select * from {{ ref('demo_quotes') }}
),

accounts as (
    select * from {{ ref('demo_accounts') }}
),

month_ends as (
    select * from {{ ref('demo_days') }}
    where is_month_end and is_priced
),

observed as (
    select
        profiles.number,
        profiles.security_id,
        month_ends.trade_date as as_of_date,
        traits.quality,
        traits.crowding,
        traits.favour,
        quotes.close,
        profiles.start_shares * quotes.split_factor as share_count,
        4 * accounts.sales * profiles.typical_margin
        * (1.05 + 0.5 * traits.quality + 0.1 * traits.favour) as forward_income,
        4 * accounts.depreciation as forward_depreciation,
        if(accounts.total_debt > 0, 14 * accounts.total_liabilities / accounts.total_assets, null)
        - 1.5 * traits.quality as credit_risk,
        {{ demo_uniform('lending', 'profiles.number', 'traits.month') }} as lending_draw
    from month_ends
    inner join quotes using (day)
    inner join profiles using (number)
    inner join events using (number)
    inner join traits using (number, month)
    left join accounts using (number, month)
    where quotes.day >= events.first_day and quotes.day < coalesce(events.exit_day, 9999)
),

metrics as (
    select
        number,
        security_id,
        as_of_date,
        round(forward_income / share_count, 4) as forward_eps,
        round(forward_income + forward_depreciation) as forward_operating_cash_flow,
        round(least(5, greatest(1, 2.5 - 0.5 * favour)), 2) as analyst_rating,
        if(forward_income is null, null, round(close * (1.1 + 0.07 * favour), 2)) as target_price,
        round(share_count * 0.025 * {{ demo_exp('0.7 * crowding') }}) as short_interest_shares,
        round(case
            when crowding > 1.8 then 3 + 25 * lending_draw
            when crowding > 1.4 then 0.4 + 2 * lending_draw
            else 0.2 + 0.12 * lending_draw
        end, 2) as borrow_cost_pct,
        if(credit_risk is null, null, greatest(1, round(credit_risk))) as credit_rating,
        round(25 * {{ demo_exp('0.17 * credit_risk + 0.1 * crowding') }}, 1) as cds_spread_bp,
        round(least(100, greatest(0, 55 + 12 * quality - 9 * crowding + 5 * favour))) as esg_score
    from observed
)

select
    security_id,
    as_of_date,
    metric,
    value
from metrics
unpivot (value for metric in (
    forward_eps, forward_operating_cash_flow, analyst_rating, target_price,
    short_interest_shares, borrow_cost_pct, credit_rating, cds_spread_bp, esg_score
))
-- No vendor covers every security.
where {{ demo_uniform('coverage', 'number', 'length(metric) + ascii(metric)') }}
    >= if(metric = 'cds_spread_bp', 0.5, 0.05)
