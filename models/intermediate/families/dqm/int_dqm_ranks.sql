-- One row per review and stock of its universe.
-- Number of constituents: the 100 highest scores. Ties go to the larger company, then the id.

with ranked as (
    select
        *,
        case when score is not null then (row_number() over by_score)::int end as rank
    from {{ ref('int_dqm_scores') }}
    window by_score as (
        partition by strategy_id, effective_date
        order by score desc nulls last, company_market_cap desc, security_id asc
    )
)

select
    ranked.*,
    reviews.selected_count,
    case
        when ranked.sector is null and ranked.score_source = 'stand_in_model' then 'no_sector'
        when ranked.score is null then 'no_score'
        when ranked.rank > reviews.selected_count then 'not_among_best'
    end as failed_rule
from ranked
inner join {{ ref('int_dqm_reviews') }} as reviews
    on ranked.strategy_id = reviews.strategy_id and ranked.effective_date = reviews.effective_date
