-- One row per review and listed stock with a payment in the years of the record.
-- The record: years with a payment, the deepest cut, the usual interval and the last year's yield.

with reviews as (
    select * from {{ ref('int_hedged_dividend_reviews') }}
),

listed as (
    select * from {{ ref('int_hedged_dividend_list') }}
    where is_listed
),

payments as (
    select * from {{ ref('int_hedged_dividend_payments') }}
),

recent as (
    select
        strategy_id,
        effective_date,
        listed.security_id,
        reviews.reference_date,
        payments.ex_date,
        payments.unit_amount / nullif(listed.split_factor * listed.price, 0) as payment_yield,
        year(reviews.reference_date) - year(payments.ex_date) as calendar_years
    from listed
    inner join reviews using (strategy_id, effective_date)
    inner join payments
        on listed.security_id = payments.security_id
        and reviews.reference_date >= payments.ex_date
        and {{ add_months('reviews.reference_date', '-12 * reviews.dividend_years') }}
        < payments.ex_date
),

compared as (
    select
        *,
        -- 0 for the twelve months up to the reference date, 1 for the twelve before, and so on.
        calendar_years - (ex_date > {{ add_months('reference_date', '-12 * calendar_years') }})::int
            as years_back,
        payment_yield / nullif(lag(payment_yield) over by_date, 0) as payment_ratio,
        {{ days_between('lag(ex_date) over by_date', 'ex_date') }}::double as interval_days
    from recent
    window by_date as (partition by strategy_id, effective_date, security_id order by ex_date)
)

select
    strategy_id,
    effective_date,
    security_id,
    count(distinct years_back)::int as years_paid,
    {{ steady('min(payment_ratio)') }} as lowest_payment_ratio,
    median(interval_days) as usual_interval_days,
    min({{ days_between('ex_date', 'reference_date') }})::int as days_since_payment,
    {{ steady('sum(case when years_back = 0 then payment_yield else 0 end)') }} as dividend_yield
from compared
group by strategy_id, effective_date, security_id
