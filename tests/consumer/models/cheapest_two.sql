-- One row per member of the host's own index.
-- The two lowest-priced stocks on the first day, in equal weights.

select
    'CHEAP' as basket_id,
    trade_date as effective_date,
    security_id,
    0.5 as weight
from {{ source('vendor', 'daily_closes') }}
qualify row_number() over (order by trade_date, close, security_id) <= 2
