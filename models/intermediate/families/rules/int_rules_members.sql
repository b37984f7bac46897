-- One row per review and selected stock.
-- Step 4: ranks up to `enter`, then the last review's members up to `stay`, then the best of the
-- rest. Lists carry each review to the next, as a recursive term can have no window.

with recursive reviews as (
    select * from {{ ref('int_rules_reviews') }}
    where has_started
),

ranked as (
    select
        strategy_id,
        effective_date,
        ranks.security_id,
        ranks.rank,
        reviews.has_memory,
        ranks.rank <= least(reviews.select_enter, reviews.target_count)
        or (reviews.select_stay = 0 and ranks.rank <= reviews.target_count) as enters,
        ranks.rank <= reviews.select_stay as may_stay,
        ranks.rank <= reviews.target_count as may_fill
    from {{ ref('int_rules_ranks') }} as ranks
    inner join reviews using (strategy_id, effective_date)
    where ranks.rank <= greatest(reviews.target_count, reviews.select_stay)
    union all
    -- A review that only weights again keeps each member that it can weigh, and takes no other.
    select
        strategy_id,
        effective_date,
        security_id,
        0 as rank,
        true as has_memory,
        false as enters,
        true as may_stay,
        false as may_fill
    from {{ ref('int_rules_universe') }}
    inner join reviews using (strategy_id, effective_date)
    left join {{ ref('int_rules_screens') }} as failed using (strategy_id, effective_date, security_id)
    where reviews.is_reweight and failed.failed_step is null
),

offers as (
    select
        strategy_id,
        effective_date,
        reviews.review_number,
        case when reviews.is_reweight then 1000000 else reviews.target_count end as places,
        {{ ordered_list('security_id', 'rank', 'enters') }} as entrants,
        {{ ordered_list('security_id', 'rank', 'may_stay and not enters') }} as stayers,
        {{ ordered_list('security_id', 'rank', 'may_fill and not enters') }} as fillers
    from reviews
    left join ranked using (strategy_id, effective_date, has_memory)
    where has_memory
    group by all
),

walk as (
    select
        strategy_id,
        null::date as effective_date,
        min(review_number) - 1 as review_number,
        {{ no_texts() }} as members,
        {{ no_texts() }} as earlier_members
    from offers
    group by strategy_id

    union all

    select
        strategy_id,
        effective_date,
        review_number,
        {{ first_items(['entrants', 'kept', items_in('fillers', 'kept', false)], 'places') }}
            as members,
        incumbents as earlier_members
    from (
        select
            offers.*,
            walked.incumbents,
            {{ items_in('offers.stayers', 'walked.incumbents') }} as kept
        from (
            select
                strategy_id,
                review_number,
                -- A review that finds nothing changes nothing.
                case when members = {{ no_texts() }} then earlier_members else members end
                    as incumbents
            from walk
        ) as walked
        inner join offers
            on walked.strategy_id = offers.strategy_id
            and walked.review_number + 1 = offers.review_number
    ) as offered
)

select
    strategy_id,
    effective_date,
    {{ each_item('members') }} as security_id
from walk
union all
select
    strategy_id,
    effective_date,
    security_id
from ranked
where not has_memory
