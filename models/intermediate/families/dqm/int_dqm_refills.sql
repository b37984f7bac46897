-- One row per review in the record and constituent that has left by its effective date.
-- The best-ranked stock that is not a constituent and has not left replaces it, if there is one.

with standing as (
    {{ standing_reviews() }}
),

vacated as (
    select
        strategy_id,
        effective_date,
        security_id,
        standing.portfolio_id,
        row_number() over (partition by strategy_id, effective_date order by security_id) as place
    from standing
    inner join {{ ref('int_dqm_departures') }} using (strategy_id, effective_date, security_id)
),

reserves as (
    select
        strategy_id,
        effective_date,
        security_id as replacement_id,
        row_number() over (partition by strategy_id, effective_date order by ranks.rank) as place
    from {{ ref('int_dqm_ranks') }} as ranks
    left join standing using (strategy_id, effective_date, security_id)
    where ranks.rank is not null and not ranks.is_gone and standing.weight is null
)

select
    vacated.portfolio_id,
    effective_date,
    vacated.security_id,
    reserves.replacement_id
from vacated
left join reserves using (strategy_id, effective_date, place)
-- A review that the user fixed stays as given.
where not exists (
        select 1 from {{ ref('stg_fixed_reviews') }} as given
        where
            given.portfolio_id = vacated.portfolio_id
            and given.effective_date = vacated.effective_date
    )
