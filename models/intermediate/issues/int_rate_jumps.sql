-- One row per exchange rate that the build uses and that is a tenth away from the one before it.

{{ config(materialized='ephemeral') }}

with used as (
    select currency from {{ ref('int_indices') }}
    union distinct
    select
        case currency
            {% for part, whole in hundredths().items() %}
            when '{{ part }}' then '{{ whole }}'
            {% endfor %}
            else currency
        end as currency
    from {{ ref('int_quoted_currencies') }}
),

moves as (
    select
        *,
        lag(rate_date) over by_date as previous_date,
        per_usd / lag(per_usd) over by_date as growth
    from {{ ref('stg_fx_rates') }}
    where currency in (select used.currency from used)
    window by_date as (partition by currency order by rate_date)
)

select
    'fx_rates' as input_table,
    moves.currency as security_id,
    moves.rate_date as issue_date,
    'rate_jump' as issue,
    round(moves.growth - 1, 6)::string as value,
    'used' as action_taken,
    moves.source_file,
    moves.source_row
from moves
inner join {{ ref('int_horizon') }} as horizon
    on moves.rate_date between horizon.first_date and horizon.last_date
-- Rates that are far apart in time may differ by more.
where {{ times_apart('moves.growth', 1) }}
    > case
        when {{ days_between('moves.previous_date', 'moves.rate_date') }} > 7 then 15e-1 else 11e-1
    end
