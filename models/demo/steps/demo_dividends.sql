-- One row per synthetic payer and span of 63 trading days, which ends with a dividend.
-- Amounts are per share before any split, and rise every year. About a quarter of the payers cut
-- their dividend, stop it or start late.

with profiles as (
    select * from {{ ref('demo_profiles') }}
),

events as (
    select * from {{ ref('demo_events') }}
),

spans as (
    select
        profiles.number,
        profiles.start_price * profiles.start_yield / 4 as first_amount,
        events.dividend_phase,
        events.bankruptcy_day,
        {{ demo_integer('habit', 1, 100, 'issuer') }} as habit,
        {{ demo_integer('habit change', 3, 23, 'issuer') }} as change_span,
        0.08 * {{ demo_uniform('dividend growth', 'issuer') }} as yearly_rise,
        {{ each_integer(0, 25) }} as span
    from profiles
    inner join events using (number)
    where profiles.start_yield > 0
)

select
    number,
    span,
    63 * (span + 1) - dividend_phase as ex_day,
    first_amount * (1 + yearly_rise * (span // 4))
    * if(habit <= 14 and span >= change_span, 0.6, 1) as amount
from spans
where not (habit between 15 and 20 and span >= change_span)
    and not (habit between 21 and 26 and span < change_span)
    and ex_day < coalesce(bankruptcy_day, 9999)
