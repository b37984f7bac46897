-- One row per payment that may count twice, and per strategy whose total return lacks dividends.
-- Twice is the same amount under two dates up to a trading day apart, or a split beside a
-- payment of the same worth. A total return series should see a dividend in every year.
-- And one per stock in pence whose dividends are under 0.1% of its price, and so look like pounds.

with walked as (
    select * from {{ ref('int_walked_actions') }}
    where outcome in ('applied', 'regular', 'doubted')
),

paired as (
    select
        paid.*,
        other.action_type as other_type,
        other.ex_date as other_date,
        other.amount as other_amount,
        other.ratio as other_ratio,
        other.day_number = paid.day_number as is_same_day,
        other.price_before / other.price_after - 1 as new_shares
    from walked as paid
    inner join walked as other
        on paid.security_id = other.security_id
        and paid.day_number - other.day_number between 0 and 1
    inner join {{ ref('int_horizon') }} as horizon on paid.day_number <= horizon.last_day
    where paid.action_type in ('dividend', 'special_dividend', 'spin_off')
),

-- The first and last days close a stretch too.
marks as (
    select
        portfolio_id,
        trade_date
    from {{ ref('int_portfolio_levels') }}
    where return_type = 'total' and is_published
    qualify dividends <> 0 or market_value = 0
        or day_number = min(day_number) over (partition by portfolio_id)
        or day_number = max(day_number) over (partition by portfolio_id)
),

stretches as (
    select
        *,
        lag(trade_date) over (partition by portfolio_id order by trade_date) as start_date
    from marks
)

select distinct
    'corporate_actions' as input_table,
    security_id,
    ex_date as issue_date,
    'payment_given_twice' as issue,
    action_type || ' ' || round(amount, 6)::string || ', beside the ' || other_type || ' of '
    || other_date::string as value,
    {{ facts(
        found="'a ' || replace(action_type, '_', ' ') || ' of ' || " ~ figure('amount')
        ~ " || ', and a ' || replace(other_type, '_', ' ') || ' of '
            || " ~ figure("if(other_type like '%dividend', other_amount, other_ratio)")
        ~ " || ' on ' || other_date::string || '. Both count, so remove one if they are the same'",
    ) }} as facts,
    'used' as action_taken,
    source_file,
    source_row,
    null::string as owner_id
from paired
where
    (other_type like '%dividend' and other_date < ex_date and other_amount = amount)
    -- The payment may be the worth of the new shares, before or after the split, or their number.
    or (other_type in ('split', 'bonus') and is_same_day and new_shares > 0 and (
        amount / price_before between 8e-1 * new_shares / (1 + new_shares) and 12e-1 * new_shares
        or abs(amount - new_shares) < 1e-6 and new_shares < 25e-2
    ))
union all
select
    'corporate_actions' as input_table,
    null::string as security_id,
    min(stretches.start_date) as issue_date,
    'no_dividends' as issue,
    min_by(portfolio_id || ' until ' || stretches.trade_date::string, stretches.start_date)
        as value,
    {{ facts(
        portfolio='min_by(portfolio_id, stretches.start_date)',
        until='min_by(stretches.trade_date, stretches.start_date)',
    ) }} as facts,
    'fallback' as action_taken,
    null::string as source_file,
    null::bigint as source_row,
    portfolios.strategy_id as owner_id
from stretches
inner join {{ ref('int_portfolios') }} as portfolios using (portfolio_id)
where {{ days_between('stretches.start_date', 'stretches.trade_date') }} >= 365
group by portfolios.strategy_id
union all
select
    'corporate_actions' as input_table,
    walked.security_id,
    max(walked.ex_date) as issue_date,
    'dividends_a_hundredth' as issue,
    count(*)::string || ' of at most '
    || {{ percentage('max(walked.amount / walked.price_before)') }} || ' of the price' as value,
    {{ facts(
        dividends=count_of('count(*)', 'dividend'),
        share=rough_percentage('max(walked.amount / walked.price_before)'),
        currency='min(quoted.currency)',
    ) }} as facts,
    'used' as action_taken,
    max_by(walked.source_file, walked.moment) as source_file,
    max_by(walked.source_row, walked.moment) as source_row,
    null::string as owner_id
from walked
inner join {{ ref('int_quoted_currencies') }} as quoted
    on walked.security_id = quoted.security_id
    and walked.day_number >= quoted.from_day
    and walked.day_number < quoted.to_day
where
    walked.action_type = 'dividend' and quoted.currency in ({{ hundredth_codes() }})
    and walked.amount > 0 and walked.amount < 1e-3 * walked.price_before
group by walked.security_id
