-- One row per security and day with a split or a bonus issue.
-- The closes contradict it if most of it is left over, as a move far beyond the usual one.
-- They ignore it if they hardly move at all, which takes less to believe.

{{ config(materialized='ephemeral') }}

with returns as (
    select * from {{ ref('int_daily_returns') }}
),

splits as (
    select * from {{ ref('int_action_days') }}
    where abs(split_ratio - 1) > 1e-9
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
    is_ignored,
    abs(ln(left_over)) > abs(ln(split_ratio)) * 2 / 3
    and abs(left_over - 1) > least(case when is_ignored then 3 else 7 end * usual_move, 15e-2)
        as is_contradicted
from measured
