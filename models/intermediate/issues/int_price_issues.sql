-- One row per price that is set aside or looks wrong.
-- A close that cannot be true is set aside. One that is only suspicious is reported and used.

{{ config(materialized='ephemeral') }}

with days as (
    select * from {{ ref('int_trading_days') }}
),

settings as (
    select * from {{ ref('int_market_settings') }}
),

moves as (
    select
        returns.security_id,
        returns.day_number,
        returns.price_return,
        coalesce(returns.currency, settings.currency) as currency,
        splits.is_contradicted,
        splits.is_ignored,
        splits.split_ratio,
        splits.split_ratio / (1 + greatest(returns.price_return, 1e-15 - 1)) as fitting_ratio,
        splits.has_bonus,
        splits.place,
        coalesce(splits.previous_price, returns.open_price / returns.as_opened) as price_before,
        coalesce(splits.price, returns.price) as price_after,
        returns.open_price,
        abs(actions.open_price - actions.previous_price) > 1e-9 as is_adjusted,
        {{ times_apart('(1 + greatest(returns.price_return, 1e-15 - 1))', '1') }} as times
    from {{ ref('int_daily_returns') }} as returns
    cross join settings
    left join {{ ref('int_split_tests') }} as splits
        on returns.security_id = splits.security_id and returns.day_number = splits.day_number
    left join {{ ref('int_action_days') }} as actions
        on returns.security_id = actions.security_id and returns.day_number = actions.day_number
    where abs(returns.price_return) > settings.suspicious_move or splits.is_contradicted
),

holidays as (
    select
        gaps.security_id,
        gaps.from_day,
        count(*) as day_count
    from {{ ref('int_price_gaps') }} as gaps
    inner join {{ ref('int_own_holidays') }} as closed
        on gaps.security_id = closed.security_id
        and gaps.from_day <= closed.day_number
        and gaps.to_day > closed.day_number
    group by gaps.security_id, gaps.from_day
),

explained_gaps as (
    select
        security_id,
        day_number
    from {{ ref('int_departures') }}
    union all
    select
        security_id,
        from_day as day_number
    from {{ ref('int_suspensions') }}
)

select
    prices.security_id,
    prices.trade_date as issue_date,
    case when prices.close <= 0 then 'close_not_positive' else 'price_on_closed_day' end as issue,
    prices.close as value,
    {{ facts(close=figure('prices.close')) }} as facts,
    'set_aside' as action_taken
from {{ ref('stg_prices') }} as prices
left join days on prices.trade_date = days.trade_date
where prices.close <= 0 or days.trade_date is null
union all
select
    moves.security_id,
    days.trade_date as issue_date,
    case
        when moves.is_contradicted and moves.is_ignored then 'split_in_adjusted_closes'
        when moves.is_contradicted is not null then 'split_contradicted'
        when moves.times between 80 and 125 and moves.currency in ({{ hundredth_codes(true) }})
            then 'probable_mix_of_pounds_and_pence'
        when moves.times > 19e-1
            and abs(moves.times / round(moves.times) - 1) < 4e-2 then 'probable_missing_split'
        else 'extreme_move'
    end as issue,
    moves.price_return as value,
    {{ facts(
        before=figure('moves.price_before'),
        after=figure('moves.price_after'),
        currency='moves.currency',
        adjusted="if(moves.is_adjusted, ' (adjusted for corporate actions)', '')",
        move=rise_or_fall('moves.price_return'),
        whole_ratio=figure('power(round(moves.times), -sign(moves.price_return))'),
        ratio=figure('moves.split_ratio'),
        bonus="if(moves.has_bonus, ', counting the bonus issue', '')",
        expected=figure('moves.open_price', 2),
        fitting_ratio=figure('moves.fitting_ratio', 2),
        advice="if(
            abs(ln(moves.fitting_ratio * moves.split_ratio)) < abs(ln(moves.split_ratio)) / 4,
            'The ratio may be upside down.',
            'Check the ratio and the ex-date, or acknowledge the issue if the move is real.'
        )",
        place='moves.place',
    ) }} as facts,
    'used' as action_taken
from moves
inner join days on moves.day_number = days.day_number
union all
select
    gaps.security_id,
    days.trade_date as issue_date,
    'stale_price' as issue,
    gaps.last_close as value,
    {{ facts(
        close=figure('gaps.last_close'),
        days=count_of('least(gaps.to_day, horizon.last_day + 1) - gaps.from_day', 'trading day'),
    ) }} as facts,
    'used' as action_taken
from {{ ref('int_price_gaps') }} as gaps
cross join settings
cross join {{ ref('int_horizon') }} as horizon
inner join days on gaps.from_day = days.day_number
left join explained_gaps
    on gaps.security_id = explained_gaps.security_id
    and abs(explained_gaps.day_number - gaps.from_day) <= settings.recent_price_days
left join holidays on gaps.security_id = holidays.security_id and gaps.from_day = holidays.from_day
where
    least(gaps.to_day, horizon.last_day + 1) - gaps.from_day >= settings.recent_price_days
    + coalesce(holidays.day_count, 0)
    and explained_gaps.security_id is null
union all
select
    prices.security_id,
    prices.trade_date as issue_date,
    'price_during_halt' as issue,
    prices.close as value,
    {{ facts(close=figure('prices.close')) }} as facts,
    'ignored' as action_taken
from {{ ref('int_suspensions') }} as halts
inner join days on halts.from_day <= days.day_number and halts.to_day > days.day_number
inner join {{ ref('stg_prices') }} as prices
    on halts.security_id = prices.security_id and days.trade_date = prices.trade_date
where halts.kind = 'halt'
