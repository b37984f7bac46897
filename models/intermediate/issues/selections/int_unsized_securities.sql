-- One row per review and named or listed security that it left out for want of a share count.

{{ config(materialized='ephemeral') }}

with sized_steps as (
    select
        strategy_id,
        effective_date,
        {{ step_rule('step_number') }} as failed_rule,
        measure in ('market_cap', 'float_cap') as is_of_the_class
    from {{ if_built('rules', 'int_measure_requests', {
        'strategy_id': 'string', 'effective_date': 'date', 'step_number': 'int',
        'measure': 'string', 'inputs': 'string',
    }) }}
    where contains(inputs, 'shares')
),

unsized as (
    select
        reviews.strategy_id,
        reviews.effective_date,
        snapshots.security_id,
        snapshots.company_market_cap is null as is_company_unsized
    from {{ ref('int_snapshots') }} as snapshots
    inner join {{ ref('int_reviews') }} as reviews
        on snapshots.reference_date = reviews.reference_date
    where
        snapshots.is_trading and snapshots.shares_outstanding is null
        and coalesce(reviews.universe_source not in ('all_securities', 'largest_companies'), true)
)

select
    strategy_id,
    effective_date,
    security_id
from unsized
inner join {{ ref('int_selections') }} as selections
    using (strategy_id, effective_date, security_id)
left join sized_steps as steps using (strategy_id, effective_date, failed_rule)
where
    selections.is_eligible and selections.universe_source not in ('proxy', 'all_securities')
    and case
        when steps.is_of_the_class then true
        -- Without a score, the largest are taken.
        when selections.family = 'rules' and failed_rule in ('rank', 'coverage', 'group_rank')
            then selections.score is null and exists (select 1 from {{ ref('stg_shares') }})
        else unsized.is_company_unsized and (
                steps.is_of_the_class is not null
                or failed_rule in ('no_market_cap', 'no_float_cap', 'small_market_cap', 'size_rank')
            )
    end
