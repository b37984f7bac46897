-- One row per portfolio, review and security in the last evening's pro-forma.
-- It has the columns of the delivery file, and is not worked out unless a review is open.

{{ config(schema='intermediate', meta={'empty_without': ['int_open_reviews']}) }}

select
    announced.*,
    coalesce(dated.ticker, latest.ticker) as ticker,
    coalesce(dated.name, latest.name) as name,
    {% for column in ['isin', 'sedol', 'cusip', 'figi', 'sector'] %}
    if(dated.security_id is null, latest.{{ column }}, dated.{{ column }}) as {{ column }},
    {% endfor %}
    if(dated.security_id is null, latest.domicile, dated.domicile) as country,
    floats.float_factor,
    targets.capping_factor
from ({{ pro_forma(is_last_evening_only=true) }}) as announced
inner join {{ ref('int_open_reviews') }} as reviews
    on announced.portfolio_id = reviews.portfolio_id
    and announced.effective_date = reviews.effective_date
    and announced.trade_date = reviews.trade_date
left join {{ ref('dim_securities') }} as latest on announced.security_id = latest.security_id
left join {{ ref('dim_security_history') }} as dated
    on announced.security_id = dated.security_id
    and announced.trade_date >= dated.valid_from and announced.trade_date < dated.valid_to
left join {{ ref('dim_float_factors') }} as floats
    on announced.security_id = floats.security_id
    and announced.trade_date >= floats.valid_from and announced.trade_date < floats.valid_to
left join {{ ref('fct_target_weights') }} as targets
    on announced.portfolio_id = targets.portfolio_id
    and announced.effective_date = targets.effective_date
    and announced.security_id = targets.security_id
