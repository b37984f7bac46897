-- One row per review, candidate and step that it reached.
-- The long side's steps up to the first that it failed; then, unless it is long, the short side's.

{{ config(materialized='view') }}

{% set stock = 'strategy_id, effective_date, security_id' %}

with rules as (
    select * from {{ ref('hedged_dividend_rules') }}
)

select
    strategy_id,
    effective_date,
    security_id,
    rules.rule,
    case rules.rule
        when 'small_market_cap' then screens.company_market_cap
        when 'low_turnover' then screens.turnover
        when 'few_traded_days' then screens.traded_share
        when 'low_float' then screens.float_factor
        when 'size_rank' then sized.size_rank
        when 'missed_dividend_year' then payers.years_paid
        when 'dividend_cut' then payers.lowest_payment_ratio
        when 'dividend_overdue' then payers.longest_wait_days
        when 'no_total_return' then payers.total_return
        when 'return_rank' then payers.return_rank
        when 'dividend_yield' then payers.dividend_yield
        when 'yield_rank' then longs.longs_before
        when 'sector_cap' then longs.sector_longs_before
        when 'reit_mlp_cap' then longs.reits_before
        when 'high_yield' then payers.dividend_yield
        when 'short_rank' then shorts.short_rank
        when 'leg_weight' then weights.weight
    end as value,
    case
        when rules.rule in (
                'small_market_cap', 'low_turnover', 'few_traded_days', 'low_float',
                'missed_dividend_year', 'dividend_cut'
            ) then '>='
        when rules.rule in ('size_rank', 'dividend_overdue', 'return_rank', 'short_rank') then '<='
        when rules.rule in ('yield_rank', 'sector_cap', 'reit_mlp_cap', 'high_yield') then '<'
    end as comparison,
    case rules.rule
        when 'small_market_cap' then reviews.min_market_cap
        when 'low_turnover' then reviews.min_turnover
        when 'few_traded_days' then reviews.min_traded_share
        when 'low_float' then reviews.min_float
        when 'size_rank' then reviews.list_size
        when 'missed_dividend_year' then reviews.dividend_years
        when 'dividend_cut' then payers.min_payment_ratio
        when 'dividend_overdue' then payers.max_wait_days
        when 'return_rank' then payers.kept_count
        when 'yield_rank' then reviews.long_count
        when 'sector_cap' then reviews.sector_places
        when 'reit_mlp_cap' then reviews.reit_mlp_places
        when 'high_yield' then shorts.lowest_long_yield
        when 'short_rank' then shorts.short_places
    end as threshold,
    case
        when rules.rule = 'not_common_stock' then screens.security_type
        when rules.rule = 'foreign_domicile' then screens.domicile
        when rules.rule = 'foreign_listing' then screens.exchange
        when rules.rule = 'no_sector' then screens.sector
        when rules.rule = 'leg_weight' then weights.side
        when rules.rule in (payers.failed_rule, longs.failed_rule) then 'not long'
        when rules.rule = shorts.failed_rule then 'not short'
    end as note
from {{ ref('int_hedged_dividend_screens') }} as screens
inner join {{ ref('int_hedged_dividend_reviews') }} as reviews using (strategy_id, effective_date)
left join {{ ref('int_hedged_dividend_list') }} as sized using ({{ stock }})
left join {{ ref('int_hedged_dividend_payers') }} as payers using ({{ stock }})
left join {{ ref('int_hedged_dividend_longs') }} as longs using ({{ stock }})
left join {{ ref('int_hedged_dividend_shorts') }} as shorts using ({{ stock }})
left join {{ ref('int_hedged_dividend_weights') }} as weights using ({{ stock }})
left join rules as failed
    on failed.rule = coalesce(
        screens.failed_rule,
        case when not sized.is_listed then 'size_rank' end,
        payers.failed_rule,
        longs.failed_rule
    )
cross join rules
where
    case rules.rule
        when 'neither_liquid_nor_floated' then reviews.screen_reading = 'liquidity_or_float'
        when 'reit_mlp_cap' then longs.is_reit_or_mlp
        else true
    end
    and case rules.rule
        when 'dividend_yield' then sized.is_listed
        when 'biotechnology' then shorts.sector is not null
        when 'high_yield' then not shorts.is_biotech
        when 'short_rank' then shorts.short_rank is not null
        when 'leg_weight' then weights.side is not null
        else rules.step_number <= coalesce(failed.step_number, rules.step_number)
    end
