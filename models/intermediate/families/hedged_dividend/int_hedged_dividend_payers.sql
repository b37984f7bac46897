-- One row per review and stock on the selection list.
-- A consistent payer has paid in each of the last three years, so an annual payer needs three
-- payments. No instalment is more than 0.5% below the one before, and no wait is longer than 1.5
-- times the median interval. The worst 5% of the consistent payers by twelve-month total return,
-- rounded down, are then dropped: 250 payers lose 12.

with reviews as (
    select * from {{ ref('int_hedged_dividend_reviews') }}
),

listed as (
    select * from {{ ref('int_hedged_dividend_list') }}
    where is_listed
),

records as (
    select * from {{ ref('int_hedged_dividend_records') }}
),

returns as (
    select * from {{ ref('int_trailing_returns') }}
),

measured as (
    select
        strategy_id,
        effective_date,
        security_id,
        listed.company_market_cap,
        coalesce(records.dividend_yield, 0) as dividend_yield,
        coalesce(records.years_paid, 0) as years_paid,
        records.lowest_payment_ratio,
        records.longest_wait_days,
        records.max_wait_days,
        {{ steady('returns.total_return_12m') }} as total_return,
        reviews.dividend_years,
        reviews.return_drop_share,
        {{ steady('1 - reviews.dividend_cut_tolerance') }} as min_payment_ratio
    from listed
    inner join reviews using (strategy_id, effective_date)
    left join records using (strategy_id, effective_date, security_id)
    left join returns using (reference_date, security_id)
),

checked as (
    select
        *,
        case
            when years_paid < dividend_years then 'missed_dividend_year'
            when lowest_payment_ratio < min_payment_ratio then 'dividend_cut'
            when longest_wait_days > max_wait_days then 'dividend_overdue'
            when total_return is null then 'no_total_return'
        end as failed_check
    from measured
),

ranked as (
    select
        *,
        case when failed_check is null then row_number() over by_return end::int as return_rank,
        count(*) over (partition by strategy_id, effective_date, failed_check) as payer_count
    from checked
    window by_return as (
        partition by strategy_id, effective_date, failed_check
        order by total_return desc, company_market_cap desc, security_id asc
    )
),

cut as (
    select
        *,
        (payer_count - floor({{ steady('return_drop_share * payer_count') }}))::int as kept_count
    from ranked
)

select
    *,
    case when return_rank > kept_count then 'return_rank' else failed_check end as failed_rule
from cut
