-- One row per review and stock in its universe.
-- A stock may be shorted if its latest borrow cost on the rebalance date is at most OBFR plus the
-- spread. A cost that is 12 months old or more is not used. If the cost or OBFR is unknown, the
-- stock may be shorted, and is flagged.

with costs as (
    select
        security_id,
        unit_value as borrow_cost_pct,
        as_of_date as from_date,
        expiry_date as to_date
    from {{ ref('int_metric_values') }}
    where metric = 'borrow_cost_pct'
),

reviews as (
    select
        reviews.review_id,
        reviews.effective_date,
        {{ steady('rates.rate_pct + reviews.borrow_spread_bp / 100') }} as max_borrow_cost_pct
    from {{ ref('int_market_neutral_reviews') }} as reviews
    left join {{ ref('int_rates') }} as rates
        on rates.rate_id = 'OBFR'
        and reviews.effective_date >= rates.from_date
        and reviews.effective_date < rates.to_date
    where not reviews.is_warm_up
)

select
    screens.review_id,
    screens.security_id,
    costs.borrow_cost_pct,
    reviews.max_borrow_cost_pct,
    coalesce({{ steady('costs.borrow_cost_pct') }} <= reviews.max_borrow_cost_pct, true)
        as can_short
from {{ ref('int_market_neutral_screens') }} as screens
inner join reviews on screens.review_id = reviews.review_id
left join costs
    on screens.security_id = costs.security_id
    and reviews.effective_date >= costs.from_date
    and reviews.effective_date < costs.to_date
where screens.failed_rule is null
