-- One row per review with caps and selected stock, with the unit in which it is capped.
-- The unit is the stock itself. Under `by: company`, it is all the company's selected share classes
-- together, and has the id of the largest.

{% set unit = 'partition by strategy_id, effective_date, company_id' %}

with stocks as (
    select
        stocks.*,
        coalesce(companies.company_id, stocks.security_id) as company_id
    from {{ ref('int_rules_uncapped') }} as stocks
    inner join {{ ref('int_review_rules') }} as definitions
        on stocks.strategy_id = definitions.strategy_id
        and stocks.effective_date = definitions.effective_date
    left join {{ ref('stg_securities') }} as companies
        on case when definitions.caps_by = 'company' then stocks.security_id end
        = companies.security_id
        and stocks.reference_date >= companies.valid_from
        and stocks.reference_date < companies.valid_to
    where definitions.has_caps
)

select
    strategy_id,
    effective_date,
    security_id,
    reference_date,
    formula_cap,
    first_value(security_id) over (
        {{ unit }}
        order by {{ steady('uncapped_weight') }} desc, market_cap desc nulls last, security_id asc
    ) as unit_id,
    uncapped_weight / sum(uncapped_weight) over ({{ unit }}) as share_of_unit,
    sum(uncapped_weight) over ({{ unit }}) as unit_weight,
    round(sum(market_cap) over ({{ unit }}), 2) as market_cap,
    sum(float_cap) over ({{ unit }}) as float_cap
from stocks
