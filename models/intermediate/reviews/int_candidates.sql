-- One row per review and candidate: a security that has had a close by the reference date.
-- The rules that every family shares come first. A candidate that fails none of them is eligible.

with reviews as (
    select * from {{ ref('int_reviews') }}
),

universes as (
    select * from {{ ref('int_universes') }}
),

sources as (
    select distinct
        strategy_id,
        effective_date,
        universe_source
    from universes
),

screened as (
    select
        strategy_id,
        effective_date,
        security_id,
        reviews.family,
        reviews.reference_date,
        reviews.weight_date,
        reviews.weight_day,
        reviews.effective_day,
        reviews.is_warm_up,
        snapshots.company_id,
        snapshots.security_type,
        snapshots.turnover_60d,
        coalesce(sources.universe_source, 'proxy') as universe_source,
        universes.style,
        case
            when not snapshots.is_trading then 'no_recent_price'
            when universes.security_id is null then 'not_in_universe'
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

classes as (
    select
        *,
        row_number() over (
            partition by strategy_id, effective_date, company_id, failed_screen
            order by security_type not in ('common', 'adr'), turnover_60d desc, security_id asc
        ) as class_rank
    from screened
)

select
    classes.strategy_id,
    classes.family,
    classes.effective_date,
    classes.weight_date,
    classes.weight_day,
    classes.effective_day,
    classes.is_warm_up,
    snapshots.*,
    classes.universe_source,
    classes.style,
    classes.class_rank,
    coalesce(classes.failed_screen, case when classes.class_rank > 1 then 'secondary_class' end)
        as failed_rule
from classes
inner join {{ ref('int_snapshots') }} as snapshots
    on classes.reference_date = snapshots.reference_date
    and classes.security_id = snapshots.security_id
