-- One row per review, stock on the selection list and instalment in the years of its record.
-- Payments that are less than half the usual interval apart form one instalment, which covers at
-- most 1.5 intervals. An extra payment, or a dividend paid in parts, is therefore not a cut and
-- adds no yield. The instalment's amount is its smallest payment that is no lower than the last
-- single payment. If all are lower, they are taken as parts of one dividend, and their sum counts,
-- up to that last single payment. Each instalment is compared with the one before, however old that
-- is. A one-off is never a cut, and the next payment is not compared with it.
-- For example, after a single payment of 0.50, close payments of 0.50 and 0.80 count as 0.50, and
-- close payments of 0.30 and 0.30 count as 0.50 too.

{{ config(meta={'is_scratch': true}) }}

{% set stock = 'strategy_id, effective_date, security_id' %}

with payments as (
    select
        *,
        is_one_off or coalesce(
            2 * {{ days_between('lag(ex_date) over by_date', 'ex_date') }} >= usual_interval_days,
            true
        ) as is_first,
        coalesce(
            2 * {{ days_between('ex_date', 'lead(ex_date) over by_date') }} >= usual_interval_days,
            true
        ) as is_last
    from {{ ref('int_hedged_dividend_counted_payments') }}
    window by_date as (partition by {{ stock }}, is_one_off order by ex_date)
),

runs as (
    select
        *,
        max(case when is_first then ex_date end) over by_date as run_date,
        first_value(previous_ordinary_amount) over by_date as amount_before,
        coalesce(
            max_by(amount, case when is_one_off or (is_first and is_last) then ex_date end)
                over by_date,
            first_value(previous_ordinary_amount) over by_date,
            first_value(amount) over by_date
        ) as lone_amount
    from payments
    window by_date as (partition by {{ stock }}, is_one_off order by ex_date)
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
        amount_before,
        run_date,
        -- A long run of close payments is a new pattern, and must not hide a cut.
        floor({{ days_between('run_date', 'ex_date') }} / (15e-1 * usual_interval_days)) as part,
        min(ex_date) as first_date,
        max(ex_date) as ex_date,
        coalesce(
            min(amount) filter (
                where {{ steady('amount / lone_amount - 1 + dividend_cut_tolerance') }} >= 0
            ),
            least(sum(amount), max(lone_amount))
        ) as amount
    from runs
    group by all
),

compared as (
    select
        *,
        case when not is_one_off and first_date > record_start_date
                then amount / coalesce(lag(amount) over by_date, amount_before)
        end as payment_ratio
    from instalments
    window by_date as (partition by {{ stock }}, is_one_off order by first_date)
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
    payment_ratio,
    amount / nullif(unit_price, 0) as payment_yield
from compared
where ex_date > record_start_date
