-- One row per reference date of the library and security that trades on it.
-- Valuation: every multiple is turned into a yield, so that a loss ranks below a small profit.

with dates as (
    select
        reference_date,
        {{ add_months('reference_date', -12) }} as year_before
    from {{ ref('int_factor_dates') }}
),

counts as (
    select * from {{ ref('int_share_counts') }}
),

-- A count that no newer one has replaced says nothing about issuance.
replaced_counts as (
    select
        dates.reference_date,
        counts.security_id,
        counts.unit_shares as unit_shares_1y
    from dates
    inner join counts
        on dates.year_before >= counts.known_date and dates.year_before < counts.superseded_date
    where counts.superseded_date <= dates.reference_date
),

inputs as (
    select
        *,
        {{ if_positive('company_market_cap') }} as market_cap,
        {{ if_positive('company_market_cap - cash + ' ~ unless_negative('total_debt')) }}
            as enterprise_value
    from {{ ref('int_factor_inputs') }}
    left join replaced_counts using (reference_date, security_id)
),

factors as (
    select
        reference_date,
        security_id,
        ln(shares_outstanding / (unit_shares_1y * split_factor)) as share_issuance,
        equity / market_cap as book_yield,
        {{ unless_negative('sales') }} / market_cap as sales_yield,
        coalesce(net_income_common, net_income) / market_cap as earnings_yield,
        (operating_cash_flow - capex) / market_cap as fcf_yield,
        (ebit + depreciation) / enterprise_value as ebitda_to_ev,
        {{ unless_negative('sales') }} / enterprise_value as sales_to_ev,
        forward_eps / {{ if_positive('price') }} as forward_earnings_yield,
        ln(market_cap) as size
    from inputs
)

select {{ factor_columns('valuation') }} from factors
