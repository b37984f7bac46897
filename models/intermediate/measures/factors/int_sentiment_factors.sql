-- One row per reference date of the library and security that trades on it.
-- Sentiment: what analysts and short sellers think, and how that changed in three months.

with factors as (
    select
        reference_date,
        security_id,
        analyst_rating,
        short_interest_shares * price * coalesce(fx_rate, 1)
        / {{ if_positive('turnover_60d') }} as short_interest_days,
        short_interest_shares / {{ if_positive('shares_outstanding * float_factor') }}
            as short_interest_to_float,
        analyst_rating_3m - analyst_rating as rating_change,
        {{ if_positive('target_price') }} / {{ if_positive('price') }} - 1 as target_upside,
        {{ symmetric_growth(if_positive('target_price'), if_positive('target_price_3m')) }}
            as target_revision,
        (forward_eps - forward_eps_3m) / {{ if_positive('price') }} as eps_revision,
        (forward_operating_cash_flow - forward_operating_cash_flow_3m)
        / {{ if_positive('company_market_cap') }} as cash_flow_revision
    from {{ ref('int_factor_inputs') }}
)

select {{ factor_columns('sentiment') }} from factors
