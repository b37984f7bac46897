-- One row per review and selected stock.
-- Step 4: ranks up to `enter`, then the last review's members up to `stay`, then the best of the
-- rest. After a fixed review, the last members are those that it was fixed with. Lists carry each
-- review to the next, as a recursive term can have no window.

with recursive reviews as (
    select * from {{ ref('int_rules_reviews') }}
    where has_started
),

offered as (
    select * from {{ ref('int_rules_offers') }}
),

vacancies as (
    select
        strategy_id,
        effective_date,
        {{ ordered_list('security_id', 'security_id', 'takes_next_best') }} as vacated
    from {{ ref('int_rules_decisions') }}
    group by strategy_id, effective_date
),

fixed as (
    select
        strategy_id,
        effective_date,
        {{ ordered_list('security_id', 'security_id', 'true') }} as members
    from {{ ref('int_fixed_reviews') }}
    group by strategy_id, effective_date
),

offers as (
    select
        strategy_id,
        effective_date,
        reviews.review_number,
        case when reviews.is_reweight then 1000000 else reviews.target_count end as places,
        reviews.is_reweight,
        {{ ordered_list('security_id', 'rank', 'enters') }} as entrants,
        {{ ordered_list('security_id', 'rank', 'may_stay and not enters') }} as stayers,
        {{ ordered_list('security_id', 'rank', 'may_fill and not enters') }} as fillers
    from reviews
    left join offered using (strategy_id, effective_date)
    where reviews.has_memory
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
        {{ first_items(
            [
                'entrants', 'kept',
                first_items([items_in('fillers', 'kept', false)], 'places_to_fill'),
            ],
            'places'
        ) }} as members,
        incumbents as earlier_members
    from (
        select
            offers.*,
            walked.incumbents,
            case
                when offers.is_reweight then {{ item_count(items_in(
                        'coalesce(vacancies.vacated, ' ~ no_texts() ~ ')', 'walked.incumbents'
                    )) }}
                else offers.places
            end as places_to_fill,
            {{ items_in('offers.stayers', 'walked.incumbents') }} as kept
        from (
            select
                walk.strategy_id,
                walk.review_number,
                case
                    when fixed.members is not null then fixed.members
                    -- A review that finds nothing changes nothing.
                    when walk.members = {{ no_texts() }} then walk.earlier_members
                    else walk.members
                end as incumbents
            from walk
            left join fixed
                on walk.strategy_id = fixed.strategy_id
                and walk.effective_date = fixed.effective_date
        ) as walked
        inner join offers
            on walked.strategy_id = offers.strategy_id
            and walked.review_number + 1 = offers.review_number
        left join vacancies
            on offers.strategy_id = vacancies.strategy_id
            and offers.effective_date = vacancies.effective_date
    ) as with_kept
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
    offered.security_id
from offered
inner join reviews using (strategy_id, effective_date)
where not reviews.has_memory
