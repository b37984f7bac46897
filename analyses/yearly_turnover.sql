-- One row per strategy and year.
-- One-way turnover, and what it would cost to trade. Vars: cost_bp, per side (default: 5).

select
    strategy_id,
    year(effective_date) as calendar_year,
    count(*) as review_count,
    sum(added_count) as added_count,
    sum(turnover) as turnover,
    2 * sum(turnover) * {{ var('cost_bp', 5) }} as cost_bp
from {{ ref('fct_reviews') }}
where turnover is not null and not is_pending
group by all
order by strategy_id, calendar_year
