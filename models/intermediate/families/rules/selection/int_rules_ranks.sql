-- One row per selection and scored stock.
-- Under `per_group`, each group first keeps only its best stocks. The remaining stocks are ranked.

{% set best_first = 'order by merit desc, market_cap desc nulls last, security_id asc' %}

with grouped as (
    select
        scores.*,
        definitions.select_per_group_max as group_limit,
        groups.value as group_value
    from {{ ref('int_rules_scores') }} as scores
    inner join {{ ref('int_review_rules') }} as definitions
        on scores.strategy_id = definitions.strategy_id
        and scores.effective_date = definitions.effective_date
    {{ join_field('groups', 'definitions.select_per_group_field', 'scores') }}
),

limited as (
    select
        *,
        (row_number() over in_group)::int as group_rank,
        {{ tied_id(['merit', 'market_cap'], 'in_group') }} as tied_in_group_id
    from grouped
    where group_limit is not null
    window in_group as (partition by strategy_id, effective_date, group_value {{ best_first }})
    union all
    select
        *,
        null::int as group_rank,
        null::string as tied_in_group_id
    from grouped
    where group_limit is null
)

select
    strategy_id,
    effective_date,
    security_id,
    score,
    exact_merit,
    group_value,
    group_limit,
    group_rank,
    case when coalesce(group_rank <= group_limit, true) then row_number() over in_review end::int
        as rank,
    case
        when group_rank > group_limit then tied_in_group_id
        else {{ tied_id(['merit', 'market_cap'], 'in_review') }}
    end as tied_id
from limited
window in_review as (
    partition by strategy_id, effective_date, coalesce(group_rank <= group_limit, true)
    {{ best_first }}
)
