-- A leg sums to 1, which its stocks must be able to reach under the cap.

{{ config(tags=['input']) }}

select
    'Strategy ' || strategy_id || ' cannot fill a leg from ' || min(effective_date)::string || ': '
    || names_per_side::string || ' stocks at a cap of '
    || {{ percentage('stock_cap') }} || ' each add up to only '
    || {{ percentage('names_per_side * stock_cap') }}
    || ' of it. Raise names_per_side or stock_cap in strategy_overrides.' as message
from {{ ref('int_market_neutral_reviews') }}
where not is_warm_up and {{ steady('names_per_side * stock_cap') }} < 1
group by strategy_id, names_per_side, stock_cap
