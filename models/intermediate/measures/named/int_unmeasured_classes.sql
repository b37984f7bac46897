-- One row per review of a definition and share class that lacks something that a step needs.
-- Such a class cannot be held, so another may represent its company. A count without a score ranks
-- by market cap, and so needs one. Formulas come later, since their peers are the classes chosen.

with classes as (
    select * from {{ ref('int_snapshots') }}
    where class_count > 1
),

asked as (
    select
        steps.*,
        reviews.reference_date,
        classes.security_id
    from {{ ref('int_measure_requests') }} as steps
    inner join {{ ref('int_definition_reviews') }} as reviews
        on steps.strategy_id = reviews.strategy_id and steps.effective_date = reviews.effective_date
    inner join classes on reviews.reference_date = classes.reference_date
    where not steps.passes_missing and steps.kind not in ('fixed', 'formula')
        and steps.section not in ('operations', 'slice', 'neutral')
)

select
    asked.strategy_id,
    asked.effective_date,
    asked.security_id
from asked
left join {{ ref('int_measure_values') }} as measures
    on asked.request_id = measures.request_id and asked.security_id = measures.security_id
{{ join_field('fields', 'asked.field', 'asked') }}
where
    (measures.value is null and fields.value is null)
    or (asked.needs_size and measures.value <= 0)
union distinct
select
    reviews.strategy_id,
    reviews.effective_date,
    classes.security_id
from {{ ref('int_definition_reviews') }} as reviews
inner join {{ ref('int_definitions') }} as definitions using (rules_id)
inner join classes using (reference_date)
where
    classes.shares_outstanding is null
    and coalesce(
        definitions.select_count, definitions.select_share, definitions.select_coverage,
        definitions.select_per_group_max
    )
    is not null
    and definitions.score_count = 0
