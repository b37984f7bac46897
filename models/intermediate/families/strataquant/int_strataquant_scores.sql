-- One row per review and ranked stock.
-- Rulebook section 5.2, steps 1 to 4. Stocks are ranked on the sum of their growth ranks, and again
-- on the sum of their value ranks. A tie is broken by the sum without the three-month return
-- (growth) or without cash flow yield (value), then by the larger market cap, then by id. A stock's
-- score is the rank of its own style, or the better rank if it has both styles or none. Lower is
-- better.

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
