-- One row per review, listed stock and instalment in the years of its record.
-- Payments less than half the usual interval apart are one instalment, so that neither a small
-- extra one nor one paid in parts is a cut. It is worth its largest payment, or as much of the
-- instalment before as all its payments make up.

{% set stock = 'strategy_id, effective_date, security_id' %}

with payments as (
    select
        *,
        is_one_off or coalesce(
            2 * {{ days_between('lag(ex_date) over by_date', 'ex_date') }} >= usual_interval_days,
            true
        ) as is_first
    from {{ ref('int_hedged_dividend_counted_payments') }}
    window by_date as (partition by {{ stock }}, is_one_off order by ex_date)
),

dated as (
    select
        *,
        max(case when is_first then ex_date end) over (
            partition by {{ stock }}, is_one_off order by ex_date
        ) as run_date
    from payments
),

instalments as (
    select
        {{ stock }},
        reference_date,
        record_start_date,
        last_date_before,
        usual_interval_days,
        max_wait_days,
        unit_price,
        is_one_off,
        run_date,
        -- A long run of close payments is a new pattern, and must not hide a cut.
        floor({{ days_between('run_date', 'ex_date') }} / (15e-1 * usual_interval_days)) as part,
        min(ex_date) as first_date,
        max(ex_date) as ex_date,
        max(amount) as largest,
        sum(amount) as total,
        min_by(previous_ordinary_amount, ex_date) as previous_ordinary_amount
    from dated
    group by all
),

compared as (
    select
        *,
        case when not is_one_off then coalesce(
                lag(largest) over (partition by {{ stock }}, is_one_off order by first_date),
                previous_ordinary_amount
            ) end as previous_amount
    from instalments
)

select
    {{ stock }},
    reference_date,
    record_start_date,
    last_date_before,
    usual_interval_days,
    max_wait_days,
    first_date,
    ex_date,
    greatest(largest, least(total, coalesce(previous_amount, 0))) / nullif(unit_price, 0)
        as payment_yield,
    case when first_date > record_start_date then total / previous_amount end as payment_ratio
from compared
where ex_date > record_start_date
