-- One row per review, candidate and step that it reached.
-- Gives each step's value and threshold, which `indexhouse explain` shows.

{{ config(materialized='view') }}

with rules as (
    select * from {{ ref('market_neutral_rules') }}
),

facts as (
    select
        reviews.*,
        candidates.security_id,
        if(candidates.is_mlp, 'partnership units', candidates.security_type) as security_type,
        candidates.domicile,
        candidates.exchange,
        candidates.accounting_standard,
        candidates.sector,
        candidates.company_market_cap,
        candidates.price,
        screens.size_rank,
        screens.turnover,
        screens.history_days,
        screens.beta,
        audit.score,
        audit.rank,
        ranks.ranked_count,
        borrow.borrow_cost_pct,
        positions.side,
        positions.net_weight,
        positions.is_frozen,
        failed.step_number as failed_step,
        case scores.score_source
            when 'supplied' then 'from model_scores'
            when 'ensemble' then 'built-in stand-in model'
            else 'built-in stand-in model, with equal signal weights'
        end as score_note,
        case
            when
                audit.failed_rule = 'borrow_cost' or borrow.can_short
                then borrow.max_borrow_cost_pct
        end as max_cost,
        case
            when borrow.borrow_cost_pct is null then 'unknown, so it passes'
            when borrow.max_borrow_cost_pct is null then 'OBFR unknown, so it passes'
            when not borrow.can_short then 'barred from the short leg only'
        end as borrow_note
    from {{ ref('int_market_neutral_audit') }} as audit
    inner join {{ ref('int_market_neutral_reviews') }} as reviews
        on audit.strategy_id = reviews.strategy_id and audit.effective_date = reviews.effective_date
    inner join {{ ref('int_candidates') }} as candidates
        on audit.strategy_id = candidates.strategy_id
        and audit.effective_date = candidates.effective_date
        and audit.security_id = candidates.security_id
    {% for step in ['screens', 'scores', 'ranks', 'positions'] %}
    left join {{ ref('int_market_neutral_' ~ step) }} as {{ step }}
        on reviews.review_id = {{ step }}.review_id and audit.security_id = {{ step }}.security_id
    {% endfor %}
    left join {{ ref('int_market_neutral_borrow_costs') }} as borrow
        on reviews.review_id = borrow.review_id and audit.security_id = borrow.security_id
    left join rules as failed on audit.failed_rule = failed.rule
    where candidates.failed_rule is null and audit.failed_rule is distinct from 'halted'
)

select
    facts.strategy_id,
    facts.effective_date,
    facts.security_id,
    rules.rule,
    case rules.rule
        when 'size_rank' then facts.size_rank
        when 'market_cap' then facts.company_market_cap
        when 'price' then facts.price
        when 'turnover' then facts.turnover
        when 'history' then facts.history_days
        when 'beta' then facts.beta
        when 'score' then facts.score
        when 'borrow_cost' then facts.borrow_cost_pct
        when 'rank' then facts.rank
        when 'exposure_limits' then facts.net_weight
    end::double as value,
    case
        when rules.rule in ('market_cap', 'price', 'turnover', 'history') then '>='
        when rules.rule = 'size_rank' then '<='
        when rules.rule = 'borrow_cost' and facts.max_cost is not null then '<='
    end as comparison,
    case rules.rule
        when 'size_rank' then facts.universe_size
        when 'market_cap' then facts.min_market_cap
        when 'price' then facts.min_price
        when 'turnover' then facts.min_turnover
        when 'history' then facts.min_history_days
        when 'borrow_cost' then facts.max_cost
    end::double as threshold,
    case rules.rule
        when 'security_type' then concat_ws(', ', facts.security_type, facts.domicile)
        when 'exchange' then facts.exchange
        when 'accounting_standard' then facts.accounting_standard
        when 'sector' then facts.sector
        when 'score' then facts.score_note
        when 'borrow_cost' then facts.borrow_note
        when 'rank' then 'of ' || facts.ranked_count::string
        when 'exposure_limits' then facts.side || if(facts.is_frozen, ', frozen', '')
    end as note
from facts
inner join rules on rules.step_number <= coalesce(facts.failed_step, rules.step_number)
