-- One row per review and ranked stock.
-- The ranking of its true case, and the weights that the optimiser gave it.

select
    true_cases.review_id,
    ranks.*,
    weights.net_weight,
    weights.partner_id
from {{ ref('int_market_neutral_true_cases') }} as true_cases
inner join {{ ref('int_market_neutral_case_ranks') }} as ranks on true_cases.case_id = ranks.case_id
left join {{ ref('int_market_neutral_case_weights') }} as weights
    on ranks.case_id = weights.case_id and ranks.security_id = weights.security_id
