-- One row per review and ranked stock.
-- Rule 5.2, steps 1 to 4: rank the sums of growth and value ranks; the style picks the score.

with universe as (
    select * from {{ ref('int_strataquant_universe') }}
),

factor_ranks as (
    select * from {{ ref('int_strataquant_factor_ranks') }}
),

sums as (
    select
        strategy_id,
        effective_date,
        security_id,
        (sum(factor_rank) filter (where style = 'growth'))::int as growth_sum,
        (sum(factor_rank) filter (where style = 'growth' and breaks_ties))::int as growth_tie_sum,
        (sum(factor_rank) filter (where style = 'value'))::int as value_sum,
        (sum(factor_rank) filter (where style = 'value' and breaks_ties))::int as value_tie_sum
    from factor_ranks
    group by strategy_id, effective_date, security_id
),

ranked as (
    select
        *,
        row_number() over (
            partition by strategy_id, effective_date
            order by
                growth_sum asc, growth_tie_sum asc,
                company_market_cap desc nulls last, security_id asc
        )::int as growth_rank,
        row_number() over (
            partition by strategy_id, effective_date
            order by
                value_sum asc, value_tie_sum asc,
                company_market_cap desc nulls last, security_id asc
        )::int as value_rank
    from universe
    inner join sums using (strategy_id, effective_date, security_id)
)

select
    *,
    case style
        when 'growth' then growth_rank
        when 'value' then value_rank
        else least(growth_rank, value_rank)
    end as score
from ranked
