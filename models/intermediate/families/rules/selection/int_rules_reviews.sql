-- One row per review of a definition, with the number of stocks that it should hold.
-- A target coverage is converted into three ranks: the last that can enter, the last that can stay,
-- and the last that a first review selects. Without a `start`, an index begins at the first
-- selection that fills its count or is fixed.

{% set date_if_selecting = 'if(least(ranked_count, target_count) > 0, effective_date, null)' %}

with counts as (
    select
        strategy_id,
        effective_date,
        count(rank)::int as ranked_count
    from {{ ref('int_rules_ranks') }}
    group by strategy_id, effective_date
),

covered as (
    select
        strategy_id,
        effective_date,
        sum((share_above < coverage)::int)::int as target_count,
        sum((share_above < to_enter)::int)::int as enter_count,
        sum((share_above < to_stay and to_stay > coverage)::int)::int as stay_count
    from {{ ref('int_rules_coverage') }}
    group by strategy_id, effective_date
),

fixed as (
    select distinct
        strategy_id,
        effective_date
    from {{ ref('int_fixed_reviews') }}
),

counted as (
    select
        strategy_id,
        effective_date,
        reviews.rules_id,
        reviews.reference_date,
        reviews.weight_day,
        reviews.effective_day,
        reviews.cause,
        reviews.is_reweight,
        definitions.is_by_coverage,
        definitions.has_part as asks_for_part,
        definitions.select_hold = 'rest' as asks_for_rest,
        coalesce(covered.enter_count, definitions.select_enter) as select_enter,
        coalesce(covered.stay_count, definitions.select_stay) as select_stay,
        coalesce(counts.ranked_count, 0) as ranked_count,
        coalesce(
            definitions.select_count,
            covered.target_count,
            floor({{ steady('definitions.select_share * counts.ranked_count') }}),
            counts.ranked_count,
            0
        )::int as target_count,
        case when definitions.named_count = 0 then definitions.select_count end as count_to_start,
        fixed.effective_date is not null as is_fixed,
        definitions.start is not null as has_start
    from {{ ref('int_definition_reviews') }} as reviews
    inner join {{ ref('int_review_rules') }} as definitions using (strategy_id, effective_date)
    left join counts using (strategy_id, effective_date)
    left join covered using (strategy_id, effective_date)
    left join fixed using (strategy_id, effective_date)
)

select
    *,
    max(has_start or is_fixed or least(ranked_count, target_count) >= coalesce(count_to_start, 1))
        over so_far as has_started,
    -- A selection that finds nothing leaves the one before it in force.
    case
        when not is_reweight then effective_date
        else max({{ date_if_selecting }}) over so_far
    end as selection_date,
    -- A reweighting holds what that selection held, whatever has changed in the rules since.
    {% for name, own in [('has_part', 'asks_for_part'), ('holds_rest', 'asks_for_rest')] %}
    coalesce(
        case when is_reweight then max_by({{ own }}, {{ date_if_selecting }}) over so_far end,
        {{ own }}
    ) as {{ name }},
    {% endfor %}
    max(asks_for_part) over (partition by strategy_id) as ever_has_part,
    max(select_stay > 0 or is_reweight) over (partition by strategy_id) as has_memory
from counted
window so_far as (partition by strategy_id order by effective_date)
