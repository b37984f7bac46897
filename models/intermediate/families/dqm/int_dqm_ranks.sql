-- One row per review and stock of its universe.
-- The 100 highest scores are selected. A tie goes to the larger company, then to the lower id. The
-- rulebook fixes the count, so a stock that has left by the effective date is replaced by the next
-- in rank.

with ranked as (
    select
        scores.*,
        gone.security_id is not null as is_gone,
        case when scores.score is not null then (row_number() over by_score)::int end as rank,
        (count(gone.security_id) over by_score)::int as gone_count
    from {{ ref('int_dqm_scores') }} as scores
    left join {{ ref('int_dqm_departures') }} as gone
        on scores.strategy_id = gone.strategy_id
        and scores.effective_date = gone.effective_date
        and scores.security_id = gone.security_id
    window by_score as (
        partition by scores.strategy_id, scores.effective_date
        order by
            scores.score desc nulls last, scores.company_market_cap desc, scores.security_id asc
    )
)

select
    ranked.*,
    reviews.selected_count,
    reviews.selected_count + ranked.gone_count - ranked.is_gone::int as last_rank,
    case
        when ranked.sector is null and ranked.score_source = 'stand_in_model' then 'no_sector'
        when ranked.score is null then 'no_score'
        when ranked.rank > reviews.selected_count + ranked.gone_count - ranked.is_gone::int
            then 'not_among_best'
        when ranked.is_gone then 'gone_before_review'
    end as failed_rule
from ranked
inner join {{ ref('int_dqm_reviews') }} as reviews
    on ranked.strategy_id = reviews.strategy_id and ranked.effective_date = reviews.effective_date
