-- One row per review of any family and stock that lost a place to an equal that is held, by its id.
-- The two are classes of a company that trade alike, or companies of one size at a cut by size or,
-- with one score, at a rulebook's last cut.

{{ config(materialized='ephemeral') }}

with twins as (
    select
        reference_date,
        security_id,
        company_market_cap
    from {{ ref('int_snapshots') }}
    where company_market_cap is not null
    window of_a_size as (partition by reference_date, company_market_cap)
    qualify min(company_id) over of_a_size <> max(company_id) over of_a_size
),

compared as (
    select
        selections.*,
        min(case when selections.failed_rule is null then security_id end) over (
            partition by strategy_id, effective_date, twins.company_market_cap
        ) as held_of_its_size,
        min(case when selections.failed_rule is null then security_id end) over (
            partition by strategy_id, effective_date, twins.company_market_cap, selections.score
        ) as held_of_its_score
    from twins
    inner join {{ ref('int_reviews') }} using (reference_date)
    inner join {{ ref('int_selections') }} as selections
        using (strategy_id, effective_date, security_id)
)

select
    strategy_id,
    effective_date,
    security_id
from compared
where
    case
        when failed_rule in ('not_among_largest', 'size_rank')
            or (failed_rule = 'not_in_universe' and universe_source = 'largest_companies')
            then held_of_its_size is not null
        when failed_rule in ('not_among_best', 'quality_rank', 'rank', 'yield_rank', 'below_cut')
            then family <> 'rules' and held_of_its_score < security_id
    end
union all
select
    classes.strategy_id,
    classes.effective_date,
    classes.security_id
from {{ ref('int_eligibility') }} as classes
inner join {{ ref('int_selections') }} as selections
    on classes.strategy_id = selections.strategy_id
    and classes.effective_date = selections.effective_date
    and classes.tied_class_id = selections.security_id
where classes.failed_rule = 'secondary_class' and selections.failed_rule is null
