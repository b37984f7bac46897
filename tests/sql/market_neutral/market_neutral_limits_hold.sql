-- Every review with its full count of stocks keeps the stock, sector, industry, beta and dollar
-- limits. One that is fixed or has a frozen holding may be unable to, and is reported instead.

select
    'The review of ' || strategy_id || ' on ' || effective_date::string || ' breaks its '
    || exposure_type || ' limit: ' || name || ' is ' || round(exposure, 6)::string
    || ', and the limit is '
    || exposure_limit::string
    || '. Widen that limit or stock_cap in strategy_overrides, or supply more stocks.' as message
from {{ unfixed(ref('fct_market_neutral_exposures')) }} as exposures
where not is_within_limit and not is_shortfall and not has_frozen_holding
