-- One row per portfolio, review and security to hold.
-- The waist of the project: every family ends here, and the calculation starts here.

{{ config(materialized='view') }}

select
    portfolio_id,
    effective_date,
    weight_day,
    security_id,
    weight,
    given_shares
from {{ ref('int_basket_weights') }}
union all
select
    portfolio_id,
    effective_date,
    weight_day,
    security_id,
    weight,
    null::double as given_shares
from {{ if_built('selection', 'int_rulebook_weights', {
    'portfolio_id': 'string', 'effective_date': 'date', 'weight_day': 'int',
    'security_id': 'string', 'weight': 'double', 'has_started': 'boolean',
}) }}
where has_started
