-- One row per review and candidate.
-- Traded value and the length of the price history are measured over full trading days, which
-- excludes early closes. A day without a trade counts as zero traded value.

{{ config(meta={'is_scratch': true}) }}

with days as (
    select
        day_number,
        is_early_close,
        sum((not is_early_close)::int) over (order by day_number)::int as full_days_so_far
    from {{ ref('int_trading_days') }}
),

reviews as (
    select
        reviews.*,
        days.full_days_so_far
    from {{ ref('int_market_neutral_reviews') }} as reviews
    inner join days on reviews.reference_day = days.day_number
),

windows as (
    select
        review_id,
        {{ each_integer('full_days_so_far - turnover_days + 1', 'full_days_so_far') }} as full_day
    from reviews
),

traded as (
    select
        windows.review_id,
        returns.security_id,
        sum({{ traded_value('returns') }}) as dollars
    from windows
    inner join days on windows.full_day = days.full_days_so_far and not days.is_early_close
    inner join {{ ref('int_daily_returns') }} as returns on days.day_number = returns.day_number
    group by windows.review_id, returns.security_id
)

select
    reviews.review_id,
    candidates.security_id,
    {{ turnover('coalesce(traded.dollars, 0) / reviews.turnover_days') }} as turnover,
    reviews.full_days_so_far - listed.full_days_so_far + (not listed.is_early_close)::int
        as history_days
from reviews
inner join {{ ref('int_candidates') }} as candidates
    on reviews.strategy_id = candidates.strategy_id
    and reviews.effective_date = candidates.effective_date
inner join days as listed on candidates.first_price_day = listed.day_number
left join traded
    on reviews.review_id = traded.review_id and candidates.security_id = traded.security_id
