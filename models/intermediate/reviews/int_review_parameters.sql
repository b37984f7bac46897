-- One row per review and parameter.
-- A review follows the rules in force on its effective date.

select
    reviews.strategy_id,
    reviews.family,
    reviews.effective_date,
    parameters.parameter,
    parameters.value
from {{ ref('int_reviews') }} as reviews
inner join {{ ref('int_parameters') }} as parameters
    on reviews.strategy_id = parameters.strategy_id
    and reviews.effective_date >= parameters.valid_from
    and reviews.effective_date < parameters.valid_to
