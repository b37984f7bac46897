-- On the synthetic market, each month-end level is the second calculator's, to 1e-9.
-- A new family's series are free until the goldens have them.

{{ config(enabled=target.name == 'demo', tags='whole_series') }}

select
    index_id || ' on ' || trade_date::string || ' is ' || coalesce(level::string, 'missing')
    || ', and its golden level is ' || coalesce(official_level::string, 'missing') || '.' as message
from {{ ref('fct_reconciliation') }}
where
    (status <> 'compared' or abs(difference_bp) > 1e-5)
    and index_id in (select goldens.index_id from {{ ref('golden_levels') }} as goldens)
