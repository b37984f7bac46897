-- One row per reference date of the library and security that trades on it.
-- Laggards: where the price stands in its range, sampled at month ends and on the date itself.

with month_ends as (
    select
        security_id,
        month_number + 1 as month_number,
        count(*) over three_years as month_count,
        max(adjusted_price) over three_years as high_3y,
        min(adjusted_price) over three_years as low_3y,
        max(adjusted_price) over one_year as high_1y,
        min(adjusted_price) over one_year as low_1y
    from {{ ref('int_month_end_prices') }}
    window
        three_years as (partition by security_id order by month_number rows 35 preceding),
        one_year as (partition by security_id order by month_number rows 11 preceding)
),

stocks as (
    select
        reference_date,
        security_id,
        {{ month_number('reference_date') }} as month_number,
        price * price_factor as adjusted_price
    from {{ ref('int_factor_inputs') }}
),

-- Highs and lows as multiples of the price, which is therefore 1.
ranges as (
    select
        *,
        case when month_count >= 24 then greatest(high_3y / adjusted_price, 1) end as top_3y,
        case when month_count >= 24 then least(low_3y / adjusted_price, 1) end as bottom_3y,
        case when month_count >= 12 then greatest(high_1y / adjusted_price, 1) end as top_1y,
        case when month_count >= 12 then least(low_1y / adjusted_price, 1) end as bottom_1y
    from stocks
    left join month_ends using (security_id, month_number)
    left join {{ ref('int_trailing_returns') }} using (reference_date, security_id)
),

widths as (
    select
        *,
        case when {{ steady('top_3y - bottom_3y') }} > 0 then top_3y - bottom_3y end as width
    from ranges
),

factors as (
    select
        reference_date,
        security_id,
        (1 - bottom_3y) / width as range_position,
        2 / (top_1y + bottom_1y) - 1 as price_to_midrange,
        (1 - 1 / nullif(1 + price_return_3m, 0)) / width as range_position_change
    from widths
)

select {{ factor_columns('laggards') }} from factors
