-- One row per review and candidate: a security that has had a close by the reference date.
-- Applies the rules that every family shares, and a candidate that fails none of them is eligible.
-- A company is represented by the eligible share class with the highest 60-day traded value. In a
-- definition, a class that lacks a value that some step needs, such as a share count, comes after
-- the classes that have every value. Where a rule needs a security type or an accounting standard
-- that the inputs lack, the default is used, and the stock is flagged `security_type_assumed` or
-- `accounting_standard_assumed`.

with reviews as (
    select * from {{ ref('int_reviews') }}
),

universes as (
    select * from {{ ref('int_universes') }}
    union all
    select
        strategy_id,
        effective_date,
        security_id,
        null::string as universe_source,
        null::string as style
    from {{ if_built('rules', 'int_definition_universes', {
        'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string',
    }) }}
),

sources as (
    select distinct
        strategy_id,
        effective_date,
        universe_source
    from {{ ref('int_universes') }}
),

screened as (
    select
        strategy_id,
        effective_date,
        security_id,
        reviews.family,
        reviews.reference_date,
        reviews.keeps_all_classes,
        snapshots.company_id,
        snapshots.security_type in ('common', 'adr')
        and coalesce(reviews.holds_partnerships or not snapshots.is_mlp, true) as is_equity,
        snapshots.turnover_60d,
        snapshots.price * snapshots.fx_rate * snapshots.shares_outstanding as market_cap,
        snapshots.class_count,
        snapshots.is_float_assumed
        and (reviews.family <> 'rules' or contains(reviews.measures, 'float')) as is_float_assumed,
        -- Of the rulebooks, those that start from a supplied list leave the type to it.
        snapshots.is_type_assumed and reviews.family <> 'rules' and (
            reviews.family not in ('strataquant', 'quality_momentum')
            or sources.universe_source = 'proxy'
        ) as is_type_assumed,
        snapshots.is_standard_assumed and reviews.family = 'market_neutral' as is_standard_assumed,
        snapshots.has_old_share_count,
        snapshots.last_price_day < snapshots.reference_day as is_price_carried,
        coalesce(reviews.universe_source, sources.universe_source, 'proxy') as universe_source,
        universes.style,
        case
            when not snapshots.is_trading then 'no_recent_price'
            when universes.security_id is null and not coalesce(reviews.takes_all, false)
                then 'not_in_universe'
            -- The rulebooks' thresholds and yields are in dollars.
            when snapshots.is_foreign and reviews.family <> 'rules' then 'not_in_universe'
            when snapshots.is_bankrupt then 'bankrupt'
            when snapshots.is_halted and not coalesce(
                    reviews.judges_short_halts and snapshots.resume_day <= reviews.effective_day,
                    false
                ) then 'halted'
            when excluded.security_id is not null then 'committee_exclusion'
        end as failed_screen
    from reviews
    inner join {{ ref('int_snapshots') }} as snapshots using (reference_date)
    left join sources using (strategy_id, effective_date)
    left join universes using (strategy_id, effective_date, security_id)
    left join {{ ref('int_exclusions') }} as excluded
        using (strategy_id, effective_date, security_id)
),

several as (
    select
        screened.*,
        unmeasured.security_id is null as is_measured
    from screened
    left join {{ if_built('rules', 'int_unmeasured_classes', {
        'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string',
    }) }} as unmeasured
        on screened.strategy_id = unmeasured.strategy_id
        and screened.effective_date = unmeasured.effective_date
        and screened.security_id = unmeasured.security_id
    where screened.class_count is distinct from 1
),

classes as (
    select
        *,
        (row_number() over by_liquidity)::int as class_rank,
        {{ tied_id(['is_equity', 'is_measured', 'turnover_60d'], 'by_liquidity') }} as tied_class_id
    from several
    window
        by_liquidity as (
            partition by strategy_id, effective_date, company_id, failed_screen
            order by is_equity desc, is_measured desc, turnover_60d desc, security_id asc
        )
    union all
    -- Most companies have one class, and need no sorting.
    select
        *,
        true as is_measured,
        1 as class_rank,
        null::string as tied_class_id
    from screened
    where class_count = 1
)

select
    strategy_id,
    family,
    effective_date,
    reference_date,
    security_id,
    market_cap,
    universe_source,
    style,
    class_rank,
    tied_class_id,
    is_float_assumed,
    is_type_assumed,
    is_standard_assumed,
    has_old_share_count,
    is_price_carried,
    coalesce(failed_screen, case
        when class_rank > 1 and not coalesce(keeps_all_classes, false) then 'secondary_class'
    end) as failed_rule
from classes
