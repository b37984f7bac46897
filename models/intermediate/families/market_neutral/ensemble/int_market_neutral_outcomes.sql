-- One row per review whose week has ended and stock in its universe.
-- The outcome is the stock's total return from this rebalance to the next, as a rank within its
-- sector from -1000 to 1000. Equal returns share a rank.

with weeks as (
    select
        review_id,
        effective_day,
        next_effective_day
    from {{ ref('int_market_neutral_reviews') }}
    where next_effective_day
        <= (select max(horizon.last_day) from {{ ref('int_horizon') }} as horizon)
),

marks as (
    select
        returns.security_id,
        returns.day_number,
        returns.price * factors.total_return_factor as total_return_price
    from {{ ref('int_daily_returns') }} as returns
    inner join {{ ref('int_adjustment_factors') }} as factors
        on returns.security_id = factors.security_id
        and returns.day_number >= factors.from_day
        and returns.day_number < factors.to_day
    where returns.day_number in (
            select reviews.effective_day from {{ ref('int_market_neutral_reviews') }} as reviews
        )
),

earned as (
    select
        members.review_id,
        members.size_rank,
        members.security_id,
        members.sector,
        {{ steady('sold.total_return_price / nullif(bought.total_return_price, 0) - 1') }}
            as total_return
    from {{ ref('int_market_neutral_members') }} as members
    inner join weeks on members.review_id = weeks.review_id
    inner join marks as bought
        on members.security_id = bought.security_id and weeks.effective_day = bought.day_number
    inner join marks as sold
        on members.security_id = sold.security_id and weeks.next_effective_day = sold.day_number
),

placed as (
    select
        *,
        rank() over rising - 1 as worse_count,
        count(*) over by_sector - count(*) over rising as better_count,
        count(*) over by_sector as sector_count
    from earned
    window
        by_sector as (partition by review_id, sector),
        rising as (partition by review_id, sector order by total_return)
)

select
    review_id,
    size_rank,
    security_id,
    total_return,
    {{ in_units('1e3 * (worse_count - better_count)', 'sector_count') }}::int as outcome
from placed
