-- One row per issue and index that held its security on the day.
-- The impact is the size of the move in doubt, as a contribution to the index's return.

with doubts as (
    select * from {{ ref('int_doubted_moves') }}
),

-- The grouping keeps DuckDB from joining every holding to its indices first.
held as (
    select
        doubts.*,
        holdings.period_id,
        sum(holdings.shares) as shares
    from doubts
    inner join {{ ref('int_holding_spans') }} as holdings
        on doubts.doubted_id = holdings.security_id
        and {{ is_in_span('doubts.day_number', 'holdings') }}
    group by all
)

select
    held.issue,
    held.security_id,
    held.issue_date,
    weights.index_id,
    1e4 * (
        abs(sum(
            weights.per_dollar_held * held.shares
            * coalesce(held.move + held.dividend * {{ dividend_share('weights', 'taxes') }}, 0)
        ))
        + sum(case
            when held.move is null
                then abs(weights.per_dollar_held * held.shares * held.unknown_move)
            else 0
        end)
    ) as impact_bp
from held
inner join {{ ref('int_return_weights') }} as weights
    on held.period_id = weights.period_id and held.day_number = weights.day_number
{{ join_dividend_tax('taxes', 'held.doubted_id', 'held.day_number') }}
group by held.issue, held.security_id, held.issue_date, weights.index_id
