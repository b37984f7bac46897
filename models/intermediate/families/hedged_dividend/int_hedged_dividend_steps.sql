-- One row per review, candidate and step that it reached.
-- Gives the long leg's steps up to the first that the stock failed. If the stock is not long, the
-- short leg's steps follow.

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
    {{ step_columns('rules.rule', {
        'small_market_cap': 'screens.company_market_cap >= reviews.min_market_cap',
        'low_turnover': 'screens.turnover >= reviews.min_turnover',
        'few_traded_days': 'screens.traded_share >= reviews.min_traded_share',
        'low_float': 'screens.float_factor >= reviews.min_float',
        'size_rank': 'sized.size_rank <= reviews.list_size',
        'missed_dividend_year': 'payers.years_paid >= reviews.dividend_years',
        'dividend_cut': 'payers.lowest_payment_ratio >= payers.min_payment_ratio',
        'dividend_overdue': 'payers.longest_wait_days <= payers.max_wait_days',
        'no_total_return': 'payers.total_return',
        'return_rank': 'payers.return_rank <= payers.kept_count',
        'dividend_yield': 'payers.dividend_yield',
        'yield_rank': 'longs.longs_before < reviews.long_count',
        'sector_cap': 'longs.sector_longs_before < reviews.sector_places',
        'reit_mlp_cap': 'longs.reits_before < reviews.reit_mlp_places',
        'high_yield': 'payers.dividend_yield < shorts.lowest_long_yield',
        'short_rank': 'shorts.short_rank <= shorts.short_places',
        'leg_weight': 'weights.weight',
    }) }},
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
        when 'high_yield' then not shorts.is_biotech and shorts.lowest_long_yield is not null
        when 'short_rank' then shorts.short_rank is not null
        when 'leg_weight' then weights.side is not null
        else rules.step_number <= coalesce(failed.step_number, rules.step_number)
    end
