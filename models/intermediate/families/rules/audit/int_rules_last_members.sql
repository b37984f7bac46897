-- One row per review that has a buffer or only resets weights, and stock that was a member before
-- it.
-- A sub-index (`slice` or `hold: rest`) holds only some of the stocks, so its buffer uses the last
-- full selection and not its holdings. For any other index, the two are the same.

with reviews as (
    select * from {{ ref('int_rules_reviews') }}
    where has_started
),

earlier as (
    select
        *,
        false as is_selection
    from {{ ref('int_rules_held') }}
    union all
    select
        strategy_id,
        effective_date,
        security_id,
        true as is_selection
    from {{ ref('int_rules_choices') }}
    inner join reviews using (strategy_id, effective_date)
    where reviews.has_part
    union all
    select
        strategy_id,
        effective_date,
        security_id,
        true as is_selection
    from {{ ref('int_rules_held') }}
    inner join reviews using (strategy_id, effective_date)
    where reviews.ever_has_part and not reviews.has_part
),

spans as (
    select
        strategy_id,
        effective_date,
        is_selection,
        lead(effective_date, 1, date '9999-12-31')
            over (partition by strategy_id, is_selection order by effective_date) as next_date
    from earlier
    group by strategy_id, effective_date, is_selection
)

select
    reviews.strategy_id,
    reviews.effective_date,
    earlier.security_id
from reviews
inner join spans
    on reviews.strategy_id = spans.strategy_id
    and (reviews.ever_has_part and not reviews.is_reweight) = spans.is_selection
    and reviews.effective_date > spans.effective_date
    and reviews.effective_date <= spans.next_date
inner join earlier
    on spans.strategy_id = earlier.strategy_id
    and spans.effective_date = earlier.effective_date
    and spans.is_selection = earlier.is_selection
where reviews.has_memory
