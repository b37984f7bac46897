-- One row per security and day with a split or a bonus issue.
-- The closes contradict the split if, after adjusting for it, the day still shows a move of over
-- two thirds of the split's size, in logarithms. That move must also be over 15%, or over 7 times
-- the stock's mean daily move in the 20 days on each side. The closes ignore the split if they
-- moved by less than half of its size. That is a common fault, so 3 times the mean is enough.

{{ config(materialized='ephemeral') }}

with returns as (
    select * from {{ ref('int_daily_returns') }}
),

splits as (
    select * from {{ ref('int_action_days') }}
    where abs(split_ratio - 1) > 1e-9
),

sources as (
    select
        security_id,
        day_number,
        min(source_file || ', row ' || source_row::string) as place,
        bool_or(action_type = 'bonus') as has_bonus
    from {{ ref('int_walked_actions') }}
    where action_type in ('split', 'bonus')
    group by security_id, day_number
),

around as (
    select
        security_id,
        day_number,
        {{ each_integer('-20', '20') }} as days_away
    from splits
),

moves as (
    select
        around.security_id,
        around.day_number,
        max(returns.price * returns.as_opened) filter (where around.days_away = 0) as price,
        avg(abs(returns.price_return)) filter (where around.days_away <> 0) as usual_move
    from around
    inner join returns
        on around.security_id = returns.security_id
        and around.day_number + around.days_away = returns.day_number
    group by around.security_id, around.day_number
),

measured as (
    select
        security_id,
        day_number,
        splits.split_ratio,
        splits.previous_price,
        moves.price,
        coalesce(moves.usual_move, 0) as usual_move,
        moves.price / splits.open_price as left_over,
        abs(ln(moves.price / splits.previous_price)) < abs(ln(splits.split_ratio)) / 2 as is_ignored
    from splits
    inner join moves using (security_id, day_number)
    where moves.price > 0
)

select
    security_id,
    day_number,
    measured.split_ratio,
    measured.previous_price,
    measured.price,
    sources.place,
    sources.has_bonus,
    is_ignored,
    abs(ln(left_over)) > abs(ln(split_ratio)) * 2 / 3
    and abs(left_over - 1) > least(case when is_ignored then 3 else 7 end * usual_move, 15e-2)
        as is_contradicted
from measured
inner join sources using (security_id, day_number)
