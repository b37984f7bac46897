-- One row per issue and series, other than an overlay, that held its security on the day or is
-- converted at its rate. The impact is the size of the move in doubt, as a part of the day's
-- return.

-- The grouping keeps DuckDB from joining every holding to its indices first.
with held as (
    select
        doubts.*,
        holdings.period_id,
        sum(holdings.shares) as shares
    from {{ ref('int_doubted_moves') }} as doubts
    inner join {{ ref('int_holding_spans') }} as holdings
        on doubts.doubted_id = holdings.security_id
        and {{ is_in_span('doubts.day_number', 'holdings') }}
    group by all
),

parts as (
    select
        held.issue,
        held.security_id,
        held.issue_date,
        weights.index_id,
        weights.trade_date,
        weights.per_dollar_held * held.shares
        * coalesce(held.move + held.dividend * {{ dividend_share('weights', 'taxes') }}, 0)
            as known,
        case
            when held.move is null
                then abs(weights.per_dollar_held * held.shares * held.unknown_move)
            else 0
        end as unknown
    from held
    inner join {{ ref('int_return_weights') }} as weights
        on held.period_id = weights.period_id and held.day_number = weights.day_number
    {{ join_dividend_tax('taxes', 'held.doubted_id', 'held.day_number') }}
    where coalesce(held.owner_id = weights.portfolio_id, true)
    union all
    select
        issues.issue,
        issues.security_id,
        issues.issue_date,
        levels.index_id,
        levels.trade_date,
        (1 + levels.daily_return) * (1 - 1 / levels.fx_growth) as known,
        0e0 as unknown
    from {{ ref('int_data_issues') }} as issues
    inner join {{ ref('int_calendar') }} as calendar on issues.issue_date = calendar.calendar_date
    inner join {{ ref('int_index_levels') }} as levels
        on calendar.next_day_number = levels.day_number
    inner join {{ ref('int_indices') }} as indices on levels.index_id = indices.index_id
    cross join {{ ref('int_market_settings') }} as settings
    where
        issues.issue = 'rate_jump' and levels.fx_growth <> 1
        and issues.security_id in ({{ whole_currency('indices.currency') }}, settings.currency)
)

select
    issue,
    security_id,
    issue_date,
    index_id,
    max(trade_date) as trade_date,
    1e4 * (abs(sum(known)) + sum(unknown)) as impact_bp
from parts
group by issue, security_id, issue_date, index_id
