-- One row per dividend payment, compared with the payments before it and the next one.
-- Rulebooks call a payment outside the company's pattern special, but vendors do not mark it. A
-- payment of more than twice the median of the four before it is therefore a one-off, and is
-- reported as `one_off_dividend`. The next payment confirms it as the new pattern if that payment
-- is also more than twice the median, and neither is more than twice the other. A payment is early
-- if less than three quarters of the usual interval has passed: 68 days or fewer of a quarter's 91.

with payments as (
    select
        payments.*,
        settings.one_off_multiple as multiple,
        row_number() over by_date as payment_number,
        lag(payments.ex_date) over by_date as previous_date,
        lead(payments.ex_date) over by_date as next_date,
        lead(payments.unit_amount) over by_date as next_amount
    from {{ ref('int_payments') }} as payments
    cross join {{ ref('int_market_settings') }} as settings
    window by_date as (partition by payments.security_id order by payments.ex_date)
),

medians as (
    select
        payments.security_id,
        payments.payment_number + lags.places as payment_number,
        median(payments.unit_amount) as usual_amount,
        median({{ days_between('payments.previous_date', 'payments.ex_date') }}::double)
            as usual_days
    from payments
    cross join (values (1), (2), (3), (4)) as lags (places)
    group by all
),

compared as (
    select
        *,
        coalesce({{ steady('unit_amount / usual_amount') }} > multiple, false) as is_large,
        coalesce(
            {{ steady('least(unit_amount, next_amount) / usual_amount') }} > multiple
            and {{ times_apart('unit_amount', 'next_amount') }} <= multiple,
            false
        ) as is_confirmed
    from payments
    left join medians using (security_id, payment_number)
),

-- A payment that confirms the one before belongs to the new pattern.
judged as (
    select
        *,
        is_large and not lag(is_confirmed, 1, false) over by_date as is_outsized
    from compared
    window by_date as (partition by security_id order by ex_date)
)

select
    security_id,
    day_number,
    ex_date,
    unit_amount,
    usual_amount,
    previous_date,
    next_date,
    usual_days is not null
    and {{ days_between('previous_date', 'ex_date') }} < 75e-2 * least(usual_days, 365.25e0)
        as is_early,
    case
        when not is_outsized then ex_date when is_confirmed then next_date else date '9999-12-31'
    end as ordinary_from_date,
    max_by(
        unit_amount, case when is_confirmed or not is_outsized then ex_date end
    ) over (
        partition by security_id order by ex_date rows between unbounded preceding and 1 preceding
    ) as previous_ordinary_amount
from judged
