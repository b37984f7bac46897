-- One row per reference date and security that traded in the 60 trading days up to it.
-- Traded value is close times volume. A day without a trade counts as zero.

with windows as (
    select
        reference_date,
        {{ each_integer('reference_day - 59', 'reference_day') }} as day_number
    from {{ ref('int_snapshot_dates') }}
)

select
    windows.reference_date,
    returns.security_id,
    {{ turnover('sum(' ~ traded_value('returns') ~ ' * returns.fx_rate) / 60') }} as turnover_60d
from windows
inner join {{ ref('int_daily_returns') }} as returns on windows.day_number = returns.day_number
where returns.volume > 0
group by windows.reference_date, returns.security_id
