-- One row per member of a review that a build showed first, changed or refilled, appended.
-- Each version of a review has all its members. A row with no security withdraws the review.
-- Baskets are inputs, and are not recorded.

with build as (
    {{ current_build() }}
),

standing as (
    select distinct
        strategy_id,
        portfolio_id,
        effective_date,
        weight_date
    from ({{ standing_reviews() }}) as members
),

changed as (
    select * from {{ review_differences({'is_kept': 'boolean', 'is_gone': 'boolean'}) }} as found
    where not is_kept
),

withdrawal as (
    {{ handed_over('withdrawal') }}
),

versions as (
    select
        portfolios.strategy_id,
        portfolio_id,
        effective_date,
        days.trade_date as weight_date,
        security_id,
        targets.weight,
        fixed.reason,
        caps.capping_factor
    from {{ ref('int_target_weights') }} as targets
    inner join {{ ref('int_portfolios') }} as portfolios using (portfolio_id)
    inner join {{ ref('int_trading_days') }} as days on targets.weight_day = days.day_number
    left join {{ ref('int_fixed_reviews') }} as fixed
        using (portfolio_id, effective_date, security_id)
    left join {{ capping_factors() }} as caps using (portfolio_id, effective_date, security_id)
    left join standing using (portfolio_id, effective_date)
    left join changed using (portfolio_id, effective_date)
    where
        portfolios.family <> 'baskets' and not exists (select 1 from withdrawal)
        and (standing.weight_date is null or changed.is_gone is not null or exists (
            select 1 from {{ refills() }} as refills
            where
                refills.portfolio_id = targets.portfolio_id
                and refills.effective_date = targets.effective_date
        ))
    union all
    select
        standing.strategy_id,
        portfolio_id,
        effective_date,
        standing.weight_date,
        null::string as security_id,
        null::double as weight,
        withdrawal.reason,
        null::double as capping_factor
    from standing
    left join changed using (portfolio_id, effective_date)
    -- Series share their portfolios, so only a withdrawal of them all takes reviews with it.
    left join withdrawal
        on withdrawal.index_id is null and standing.weight_date > withdrawal.after_date
    where changed.is_gone or withdrawal.after_date is not null
)

select
    build.build_id,
    build.is_synthetic,
    versions.*
from build
cross join versions
