-- One row per exchange rate that the build uses and that jumps, or looks inverted.
-- A jump is a factor of 1.1 from the rate before, or of 1.5 if the two are over a week apart.
-- A rate looks inverted if it is about the inverse of the one before, as 1.01 is of 0.99. It may
-- miss the inverse by a quarter of its move. But a true rate can cross 1 too, so a move of under
-- 3 times the mean of the 20 before may miss the inverse by only a thousandth of the move.

{{ config(materialized='ephemeral') }}

with used as (
    select {{ whole_currency('currency') }} as currency from {{ ref('int_indices') }}
    union distinct
    select {{ whole_currency('currency') }} as currency
    from {{ ref('int_currency_uses') }}
),

moves as (
    select
        *,
        lag(rate_date) over by_date as previous_date,
        lag(per_usd) over by_date as previous_rate,
        per_usd / lag(per_usd) over by_date as growth,
        abs(ln(per_usd * lag(per_usd) over by_date)) as gap_to_inverse
    from {{ ref('stg_fx_rates') }}
    where currency in (select used.currency from used) and per_usd > 0
    window by_date as (partition by currency order by rate_date)
),

judged as (
    select
        *,
        abs(ln(growth)) as move,
        coalesce(avg(abs(ln(growth))) over (
            partition by currency order by rate_date rows between 20 preceding and 1 preceding
        ), 0) as usual_move
    from moves
)

select
    'fx_rates' as input_table,
    moves.currency as security_id,
    moves.rate_date as issue_date,
    'rate_jump' as issue,
    round(moves.growth - 1, 6)::string as value,
    {{ facts(
        before=figure('moves.previous_rate'),
        previous_date='moves.previous_date',
        after=figure('moves.per_usd'),
        move=rise_or_fall('moves.growth - 1'),
        advice="if(
            moves.gap_to_inverse < moves.move / 4,
            'That is about the inverse, so check that neither is upside down.',
            'Correct the rate, or acknowledge the issue if the move is real.'
        )",
    ) }} as facts,
    'used' as action_taken,
    moves.source_file,
    moves.source_row
from judged as moves
inner join {{ ref('int_horizon') }} as horizon
    on moves.rate_date between horizon.first_date and horizon.last_date
where
    moves.gap_to_inverse < moves.move * if(moves.move > 3 * moves.usual_move, 25e-2, 1e-3)
    -- Rates that are far apart in time may differ by more.
    or {{ times_apart('moves.growth', 1) }}
    > case
        when {{ days_between('moves.previous_date', 'moves.rate_date') }} > 7 then 15e-1 else 11e-1
    end
