-- One row per reference date of the library and security that trades on it.
-- Every factor side by side. A factor whose input is absent, or whose group is not built, is null.
-- The seed factor_definitions has the formulas.

{{ config(meta={'is_scratch': false}) }}

with stocks as (
    select
        reference_date,
        security_id
    from {{ ref('int_factor_inputs') }}
)

select * from stocks
left join {{ ref('int_cash_flow_factors') }} using (reference_date, security_id)
left join {{ ref('int_credit_factors') }} using (reference_date, security_id)
left join {{ ref('int_balance_sheet_factors') }} using (reference_date, security_id)
left join {{ ref('int_income_statement_factors') }} using (reference_date, security_id)
left join {{ ref('int_valuation_factors') }} using (reference_date, security_id)
left join {{ ref('int_sentiment_factors') }} using (reference_date, security_id)
left join {{ ref('int_momentum_factors') }} using (reference_date, security_id)
left join {{ ref('int_laggards_factors') }} using (reference_date, security_id)
left join {{ ref('int_risk_factors') }} using (reference_date, security_id)
