-- One row per selection by coverage and ranked stock.
-- Gives the share of the measure `of` that ranks above the stock. With `count: 500`, the target
-- coverage is the share that the best 500 stocks have.

{{ config(tags='coverage') }}

{% set review = 'partition by strategy_id, effective_date' %}

with shares as (
    select
        strategy_id,
        effective_date,
        security_id,
        coalesce(sum(sizes.value) over (
            {{ review }} order by ranks.rank rows between unbounded preceding and 1 preceding
        ), 0) / sum(sizes.value) over ({{ review }}) as share_above,
        coalesce(
            definitions.select_coverage,
            sum(case when ranks.rank <= definitions.select_count then sizes.value end)
                over ({{ review }})
            / sum(sizes.value) over ({{ review }})
        ) as coverage,
        coalesce(definitions.select_band, 0) as band
    from {{ ref('int_rules_ranks') }} as ranks
    inner join {{ ref('int_rules_values') }} as sizes
        using (strategy_id, effective_date, security_id)
    inner join {{ ref('int_review_rules') }} as definitions using (strategy_id, effective_date)
    where sizes.section = 'select' and ranks.rank is not null
)

select
    strategy_id,
    effective_date,
    security_id,
    {{ steady('share_above') }} as share_above,
    {{ steady('coverage') }} as coverage,
    {{ steady('coverage - band') }} as to_enter,
    {{ steady('coverage + band') }} as to_stay
from shares
