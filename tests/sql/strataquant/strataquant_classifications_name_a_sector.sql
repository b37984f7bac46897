-- Under the scheme `strataquant`, a value is one of the nine sectors, or none.

{{ config(tags=['input']) }}

select
    'classifications (strataquant, ' || min(security_id) || '): value ' || value
    || ' is not a StrataQuant sector. Use Consumer Discretionary, Consumer Staples, Energy,'
    || ' Financials, Health Care, Industrials, Materials, Technology, Utilities or none.' as message
from {{ ref('int_strataquant_classifications') }}
where not is_known
group by value
