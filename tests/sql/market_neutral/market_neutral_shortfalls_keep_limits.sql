-- A review with too few stocks may be unable to keep every limit. It is published, with a warning.

{{ config(severity='warn') }}

select
    'The review of ' || strategy_id || ' on ' || effective_date::string
    || ' found too few stocks to keep its ' || exposure_type || ' limit: ' || name || ' is '
    || round(exposure, 6)::string || ', and the limit is ' || exposure_limit::string
    || '. Supply more stocks or scores, or loosen the screens.' as message
from {{ ref('fct_market_neutral_exposures') }}
where not is_within_limit and is_shortfall
