-- One row per review of a sub-index (`slice` or `hold: rest`) and stock that it should hold.
-- These are the selected stocks, or under `rest` the other ranked stocks, that are in the slice. If
-- there are none, the holdings stay as they are. A review that only resets weights does not apply
-- the slice again.

{{ config(tags='parts') }}

with recursive offers as (
    select
        strategy_id,
        effective_date,
        security_id,
        ranks.rank,
        true as enters,
        false as may_stay,
        false as may_fill,
        true as is_of_part
    from {{ ref('int_rules_ranks') }} as ranks
    inner join {{ ref('int_rules_reviews') }} as selections using (strategy_id, effective_date)
    left join {{ ref('int_rules_choices') }} as selected
        using (strategy_id, effective_date, security_id)
    left join {{ ref('int_rules_sliced_off') }} as outside
        using (strategy_id, effective_date, security_id)
    where selections.has_part and selections.target_count > 0
        and ranks.rank is not null and outside.security_id is null
        and (selected.security_id is null) = selections.holds_rest
    union all
    select * from {{ ref('int_rules_offers') }}
    where is_of_part
),

{{ walk_reviews('offers', of_parts=true) }}

select * from walked
