-- One row per portfolio, fixed review and member.
-- The user's rows take the place of a review's selection. With the var `keep_reviews`, so does the
-- record for every other review that stands in it.
-- A review is kept from its weight date on, even where its rulebook looks at later facts, as Market
-- Neutral does for borrow costs and halts.

{{ config(meta={'empty_without': ['stg_fixed_reviews', 'record_reviews']}) }}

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
    left join {{ if_built('rules', 'int_overtaken_reviews', {
        'portfolio_id': 'string', 'effective_date': 'date',
    }) }} as overtaken using (portfolio_id, effective_date)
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
