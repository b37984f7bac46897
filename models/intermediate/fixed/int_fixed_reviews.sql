-- One row per portfolio, fixed review and member.
-- The user's rows take the place of a review's selection. With the var `keep_reviews`, so does the
-- record for every other review that stands in it.

with reasons as (
    select
        portfolio_id,
        effective_date,
        {{ joined('reason', 'reason is not null') }} as reason
    from (
        select distinct
            portfolio_id,
            effective_date,
            reason
        from {{ ref('stg_fixed_reviews') }}
    ) as given
    group by portfolio_id, effective_date
),

standing as (
    select * from ({{ standing_reviews() }}) as recorded
    where {{ option('keep_reviews') }}
),

scheduled as (
    select
        *,
        lag(effective_date) over (partition by strategy_id order by effective_date) as last_date
    from {{ if_built('rules', 'int_definition_reviews', {
        'strategy_id': 'string', 'effective_date': 'date', 'is_reweight': 'boolean',
    }) }}
),

-- A review that only weights again must hold a replacement, so it is made again if it lacks one.
overtaken as (
    select
        standing.portfolio_id,
        standing.effective_date
    from standing
    inner join scheduled as reviews
        on standing.strategy_id = reviews.strategy_id
        and standing.effective_date = reviews.effective_date
    inner join {{ ref('stg_committee_decisions') }} as decisions
        on standing.strategy_id = decisions.strategy_id
        and standing.security_id = decisions.security_id
        and reviews.last_date < decisions.effective_date
        and reviews.effective_date >= decisions.effective_date
    where reviews.is_reweight and decisions.decision = 'replace'
),

offered as (
    select
        portfolio_id,
        effective_date,
        given.security_id,
        given.weight / sum(given.weight) over (partition by portfolio_id, effective_date) as weight,
        coalesce(reasons.reason, 'No reason was given.') as reason,
        false as is_kept
    from {{ ref('stg_fixed_reviews') }} as given
    inner join reasons using (portfolio_id, effective_date)
    where given.weight > 0
    union all
    select
        portfolio_id,
        effective_date,
        standing.security_id,
        standing.weight,
        'It is kept as build ' || standing.build_id::string || ' published it.' as reason,
        true as is_kept
    from standing
    left join reasons using (portfolio_id, effective_date)
    left join overtaken using (portfolio_id, effective_date)
    where reasons.portfolio_id is null and overtaken.portfolio_id is null
)

select
    offered.*,
    reviews.strategy_id,
    reviews.weight_day
from offered
inner join {{ ref('int_portfolio_reviews') }} as reviews
    on offered.portfolio_id = reviews.portfolio_id
    and offered.effective_date = reviews.effective_date
where not (offered.is_kept and reviews.is_basket)
