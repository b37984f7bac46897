-- One row per portfolio and return type that an index needs.
-- Return types differ only in how much of a regular dividend they count.

select distinct
    components.portfolio_id,
    components.return_type,
    case components.return_type
        when 'price' then 0e0
        when 'total' then 1e0
        else 1 - coalesce(portfolios.withholding_rate, 0)
    end as dividend_share,
    -- Whether a country's own rate takes the place of that.
    components.return_type = 'net' and portfolios.side = 'long' as is_taxed
from {{ ref('int_index_components') }} as components
inner join {{ ref('int_portfolios') }} as portfolios
    on components.portfolio_id = portfolios.portfolio_id
