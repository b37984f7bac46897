-- One row per case and trial of the optimiser.
-- A trial fixes a beta penalty and how many pairs come from inside industries. Of the other pairs,
-- as many as the sector limit has room for are left to run across sectors.

with cases as (
    select * from {{ ref('int_market_neutral_cases') }}
),

supply as (
    select
        case_id,
        count(distinct sector) as sector_count
    from {{ ref('int_market_neutral_case_ranks') }}
    group by case_id
)

select
    cases.case_id,
    trials.trial,
    trials.penalty_step,
    cases.names_per_side,
    cases.industry_room,
    cases.sector_room,
    floor(cases.names_per_side * trials.industry_pair_share)::int as industry_pair_count,
    -- The trial that takes all it can from industries is the one that must fill a thin market.
    case
        when trials.industry_pair_share = 1 then 0
        else {{ whole_quotient('supply.sector_count * cases.sector_room', 2) }}::int
    end as cross_sector_pair_count
from cases
inner join supply on cases.case_id = supply.case_id
cross join {{ ref('market_neutral_trials') }} as trials
