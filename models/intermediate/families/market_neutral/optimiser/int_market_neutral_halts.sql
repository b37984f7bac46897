-- One row per review and stock that is halted on its reference date or its rebalance date.
-- The rulebook's rules a and c on trading suspensions. A stock that is halted on the reference date
-- only stays eligible if it is a constituent, and is otherwise excluded. A stock that is halted on
-- both dates is not ranked. A constituent that is halted on the rebalance date is frozen: it keeps
-- its shares and its last price until trading resumes. `deciding_review_id` is the review that
-- decided whether the stock is a constituent, which is the last one on whose rebalance date it
-- traded. It is null if the stock has since left the market.

with reviews as (
    select * from {{ ref('int_market_neutral_reviews') }}
    where not is_warm_up
),

halts as (
    select * from {{ ref('int_suspensions') }}
    where kind = 'halt'
),

-- Every review of each stock that is ever halted.
weeks as (
    select
        reviews.strategy_id,
        reviews.review_id,
        reviews.weight_day,
        reviews.effective_day,
        reviews.freezes_halts,
        halts.security_id,
        max(reviews.reference_day >= halts.from_day and reviews.reference_day < halts.to_day)
            as is_halted_on_reference,
        max(reviews.effective_day >= halts.from_day and reviews.effective_day < halts.to_day)
            as is_halted_on_rebalance
    from reviews
    cross join halts
    group by all
),

described as (
    select
        weeks.*,
        screens.sector,
        screens.industry,
        screens.beta,
        prices.price * factors.split_factor as unit_price,
        max(case when not weeks.is_halted_on_rebalance then weeks.review_id end) over (
            partition by weeks.strategy_id, weeks.security_id
            order by weeks.review_id rows between unbounded preceding and 1 preceding
        ) as last_traded_review_id
    from weeks
    inner join {{ ref('int_market_neutral_screens') }} as screens
        on weeks.review_id = screens.review_id and weeks.security_id = screens.security_id
    left join {{ ref('int_converted_prices') }} as prices
        on weeks.security_id = prices.security_id and weeks.weight_day = prices.day_number
    left join {{ ref('int_adjustment_factors') }} as factors
        on weeks.security_id = factors.security_id
        and weeks.weight_day >= factors.from_day
        and weeks.weight_day < factors.to_day
),

exits as (
    select
        security_id,
        day_number
    from {{ ref('int_departures') }}
    union all
    select
        security_id,
        from_day as day_number
    from {{ ref('int_suspensions') }}
    where kind = 'bankruptcy'
),

means as (
    select distinct
        review_id,
        mean_beta
    from {{ ref('int_market_neutral_queue') }}
)

select
    halted.review_id,
    halted.security_id,
    case
        when not exists (
                select 1 from exits
                where
                    exits.security_id = halted.security_id
                    and exits.day_number between deciding.weight_day + 1 and halted.effective_day
            ) then deciding.review_id
    end as deciding_review_id,
    halted.is_halted_on_rebalance,
    halted.is_halted_on_rebalance and halted.freezes_halts as would_freeze,
    halted.sector,
    halted.industry,
    coalesce(halted.beta, deciding.beta, 1e0) as beta,
    coalesce(halted.beta, deciding.beta, 1e0) - means.mean_beta as beta_gap,
    {{ steady('halted.unit_price / deciding.unit_price') }} as growth
from described as halted
inner join means on halted.review_id = means.review_id
left join described as deciding
    on halted.last_traded_review_id = deciding.review_id
    and halted.security_id = deciding.security_id
where halted.is_halted_on_reference or halted.is_halted_on_rebalance
