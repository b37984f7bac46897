-- One row per reference date of the library and security that trades on it.
-- Risk: daily total returns regressed on the market's, where at least 126 of 251 days have both.

with variances as (
    select
        reference_date,
        security_id,
        greatest(mean_stock_squared - mean_stock * mean_stock, 0) as stock_variance,
        mean_market_squared - mean_market * mean_market as market_variance,
        mean_product - mean_stock * mean_market as covariance
    from {{ ref('int_return_moments') }}
    where day_count >= 126
),

slopes as (
    select
        *,
        -- A market that does not move leaves only rounding noise to divide by.
        case when market_variance > 1e-15 then covariance / market_variance end as beta
    from variances
),

factors as (
    select
        reference_date,
        security_id,
        beta,
        sqrt(days_in_year * stock_variance) as volatility,
        case
            when beta is not null
                then sqrt(days_in_year * greatest(stock_variance - beta * covariance, 0))
        end as idiosyncratic_volatility
    from {{ ref('int_factor_inputs') }}
    left join slopes using (reference_date, security_id)
)

select {{ factor_columns('risk') }} from factors
