-- One row per portfolio, review and security to hold.
-- The waist of the project: every family ends here, and the calculation starts here. A fixed review
-- takes the place of what its family chose.

{{ config(materialized='view') }}

with chosen as (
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
)

select * from chosen
where not exists (
        select 1 from {{ ref('int_fixed_reviews') }} as fixed
        where
            fixed.portfolio_id = chosen.portfolio_id
            and fixed.effective_date = chosen.effective_date
    )
union all
select
    portfolio_id,
    effective_date,
    weight_day,
    security_id,
    weight,
    null::double as given_shares
from ({{ refilled(ref('int_fixed_reviews'), ['weight_day']) }}) as refilled
