-- One row per review, stock on the selection list and payment in or just before its record.
-- A one-off payment counts as the usual amount until the next payment confirms it: 3.00 after four
-- payments of 0.50 counts as 0.50. It is left out altogether if it is an extra payment, which means
-- that the other payments are on time without it. While the next payment is still unknown, only a
-- one-off that came early is treated as extra.

{{ config(meta={'is_scratch': true}) }}

with reviews as (
    select * from {{ ref('int_hedged_dividend_reviews') }}
),

listed as (
    select * from {{ ref('int_hedged_dividend_list') }}
    where is_listed
),

recent as (
    select
        strategy_id,
        effective_date,
        payments.*,
        reviews.reference_date,
        reviews.record_start_date,
        reviews.max_dividend_delay,
        reviews.dividend_cut_tolerance,
        listed.amount_factor * listed.price as unit_price,
        payments.ordinary_from_date > reviews.reference_date as is_one_off
    from listed
    inner join reviews using (strategy_id, effective_date)
    inner join {{ ref('int_one_off_payments') }} as payments
        on listed.security_id = payments.security_id
        and reviews.reference_date >= payments.ex_date
        and {{ add_months('reviews.record_start_date', -6) }} < payments.ex_date
),

gaps as (
    select
        *,
        {{ days_between('lag(ex_date) over by_date', 'ex_date') }}::double as gap_days
    from recent
    where ex_date > record_start_date
    window by_date as (
        partition by strategy_id, effective_date, security_id, is_one_off order by ex_date
    )
),

habits as (
    select
        strategy_id,
        effective_date,
        security_id,
        least(coalesce(median(gap_days) filter (where not is_one_off), 365.25e0), 365.25e0)
            as usual_interval_days,
        min_by(previous_date, ex_date) as last_date_before
    from gaps
    group by strategy_id, effective_date, security_id
)

select
    strategy_id,
    effective_date,
    security_id,
    ex_date,
    reference_date,
    record_start_date,
    last_date_before,
    usual_interval_days,
    (1 + max_dividend_delay) * usual_interval_days as max_wait_days,
    dividend_cut_tolerance,
    unit_price,
    is_one_off,
    case when is_one_off then usual_amount else unit_amount end as amount,
    previous_ordinary_amount
from recent
inner join habits using (strategy_id, effective_date, security_id)
where
    not is_one_off
    or (not is_early and coalesce(next_date > reference_date, true))
    or {{ days_between('previous_date', 'least(next_date, reference_date)') }}
    > (1 + max_dividend_delay) * usual_interval_days
