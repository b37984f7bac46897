-- One row per trained review and cell of its ridge equations, (X'X / n + penalty) w = X'y / n.
-- X holds the signals and y the outcomes of the training weeks. Column 0 is the right-hand side.

with weeks as (
    select * from {{ ref('int_market_neutral_training_weeks') }}
),

signals as (
    select * from {{ ref('market_neutral_signals') }}
),

terms as (
    select
        week_id,
        signal_number,
        other_number,
        product_sum as total
    from {{ ref('int_market_neutral_products') }}
    union all
    select
        week_id,
        signal_number,
        0 as other_number,
        payoff_sum as total
    from {{ ref('int_market_neutral_payoffs') }}
),

rolled as (
    select
        weeks.review_id,
        terms.signal_number,
        terms.other_number,
        sum(terms.total)::double as total
    from weeks
    inner join terms on weeks.week_id = terms.week_id
    group by weeks.review_id, terms.signal_number, terms.other_number
),

samples as (
    select
        review_id,
        sum(stock_count)::double as sample_size
    from weeks
    group by review_id
),

others as (
    select signal_number from signals
    union all
    select 0 as signal_number
)

select
    samples.review_id,
    signals.signal_number as row_index,
    others.signal_number as column_index,
    coalesce(rolled.total, 0) / 1e6 / samples.sample_size
    + case when signals.signal_number = others.signal_number then reviews.ridge_penalty else 0 end
        as cell
from samples
inner join {{ ref('int_market_neutral_reviews') }} as reviews
    on samples.review_id = reviews.review_id
cross join signals
cross join others
left join rolled
    on samples.review_id = rolled.review_id
    and signals.signal_number = rolled.signal_number
    and others.signal_number = rolled.other_number
