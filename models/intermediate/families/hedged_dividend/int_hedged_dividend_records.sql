-- One row per review and stock on the selection list with a payment in the years of the record.
-- Gives the number of years with a payment, the deepest cut, the longest wait and the yield. Waits
-- are measured from the start of the record up to the reference date. The yield is the latest
-- year's worth of instalments (four for a quarterly payer) over the reference date's price. Once a
-- payment is overdue, only the instalments of the last twelve months count in the yield.

with payments as (
    select
        *,
        {% for day in ['ex_date', 'last_date_before'] %}
        -- 0 for the twelve months up to the reference date, 1 for the twelve before, and so on.
        year(reference_date) - year({{ day }}) - ({{ day }} > {{ add_months(
            'reference_date', '-12 * (year(reference_date) - year(' ~ day ~ '))'
        ) }})::int as {{ day }}_years_back,
        {% endfor %}
        {{ days_between(
            'coalesce(lead(ex_date) over latest_first, record_start_date)', 'first_date'
        ) }} as wait_days,
        {{ days_between('ex_date', 'reference_date') }} as age_days,
        {{ days_between('max(ex_date) over latest_first', 'reference_date') }}
            as days_since_payment,
        row_number() over latest_first as place,
        -- Monthly payments may follow each other by four or five weeks.
        case
            when usual_interval_days between 27 and 35 then 12
            else round(365.25e0 / usual_interval_days)
        end as payments_a_year
    from {{ ref('int_hedged_dividend_instalments') }}
    window latest_first as (
        partition by strategy_id, effective_date, security_id order by ex_date desc
    )
),

yielding as (
    select
        *,
        place <= payments_a_year and case
            when days_since_payment > max_wait_days then ex_date_years_back = 0
            else age_days <= 365.25e0 + usual_interval_days
        end as is_in_yield,
        year(reference_date) - year(record_start_date) as record_years
    from payments
)

select
    strategy_id,
    effective_date,
    security_id,
    -- An annual payment can drift out of its year, so the year before the record may count.
    least(
        max(record_years),
        count(distinct ex_date_years_back)
        + max(coalesce(last_date_before_years_back = record_years, false)::int)
    )::int as years_paid,
    {{ steady('min(payment_ratio)') }} as lowest_payment_ratio,
    max(greatest(wait_days, days_since_payment))::int as longest_wait_days,
    {{ steady('max(max_wait_days)') }} as max_wait_days,
    {{ steady('sum(case when is_in_yield then payment_yield else 0 end)') }} as dividend_yield
from yielding
group by strategy_id, effective_date, security_id
