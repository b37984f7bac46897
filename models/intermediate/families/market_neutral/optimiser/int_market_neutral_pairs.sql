-- One row per case and long/short pair that it holds.
-- The chosen trial's pairs take their tilted weights. After swaps, pairs are weighted equally.

with tilted as (
    select
        pairs.case_id,
        pairs.long_rank,
        pairs.short_rank,
        pairs.pairing,
        pairs.merit_weight + results.tilt * (pairs.hedge_weight - pairs.merit_weight) as weight
    from {{ ref('int_market_neutral_trial_weights') }} as pairs
    inner join {{ ref('int_market_neutral_trial_results') }} as results
        on pairs.case_id = results.case_id and pairs.trial = results.trial
    where results.is_chosen and results.tilt is not null
),

swapped as (
    select
        options.case_id,
        options.long_rank,
        options.short_rank,
        options.pairing,
        1e0 / count(*) over (partition by options.case_id) as weight
    from {{ ref('int_market_neutral_swap_options') }} as options
    left join {{ ref('int_market_neutral_swaps') }} as swaps on options.case_id = swaps.case_id
    where case
            when options.is_held then options.place > coalesce(swaps.swap_count, 0)
            else options.place < swaps.swap_count or options.place = swaps.last_place
        end
)

select * from tilted
union all
select * from swapped
