{# CTEs for a recursive `with`. The last, `walked`, has one row per review and stock that gets a place.

   `offers` has the columns of int_rules_offers. Those that enter are taken, then the last review's
   stocks that may stay, then the best of those that may fill a place. After a fixed review, the last
   stocks are those that it was fixed with. Lists carry each review to the next, as a recursive term
   can have no window. A day on which a list changes takes a turn of its own, with no date.
   A stock of the last selection is no next best, though it may come back as a list's joiner.

   A definition that holds a part of its selection is walked twice. Only the walk `of_parts` is of
   what it holds, and so only that one heeds the committee and fixed reviews. #}
{% macro walk_reviews(offers, of_parts) -%}
{%- set no_texts = indexhouse.no_texts() -%}
reviews as (
    select
        *,
        has_part = {{ of_parts }} as is_of_holdings,
        is_reweight or is_by_coverage or {{ of_parts }} as is_unlimited
    from {{ ref('int_rules_reviews') }}
    where has_started {{ 'and ever_has_part' if of_parts }}
),

{% for name, model, condition in [
    ('vacancies', 'int_rules_decisions', 'takes_next_best'), ('fixed', 'int_fixed_reviews', 'true')
] -%}
{{ name }} as (
    select
        strategy_id,
        effective_date,
        {{ indexhouse.ordered_list('security_id', 'security_id', condition) }} as stocks
    from {{ ref(model) }}
    inner join reviews using (strategy_id, effective_date)
    where reviews.is_of_holdings
    group by strategy_id, effective_date
),

{% endfor -%}
steps as (
    select
        strategy_id,
        effective_date as step_date,
        effective_date,
        case when reviews.is_unlimited then 1000000 else reviews.target_count end as places,
        reviews.is_reweight as only_replaces,
        reviews.is_by_coverage,
        {{ indexhouse.ordered_list('security_id', 'rank', 'enters') }} as entrants,
        {{ indexhouse.ordered_list('security_id', 'rank', 'may_stay and not enters') }} as stayers,
        {{ indexhouse.ordered_list('security_id', 'rank', 'may_fill and not enters') }} as fillers,
        {{ no_texts }} as leavers,
        {{ no_texts }} as joiners
    from reviews
    left join {{ offers }} using (strategy_id, effective_date)
    where reviews.has_memory
    group by all
    union all
    select
        strategy_id,
        trade_date as step_date,
        null::date as effective_date,
        1000000 as places,
        true as only_replaces,
        false as is_by_coverage,
        {{ no_texts }} as entrants,
        {{ no_texts }} as stayers,
        {{ indexhouse.ordered_list('security_id', 'rank', 'rank > 0') }} as fillers,
        {{ indexhouse.ordered_list('security_id', 'security_id', 'rank is null') }} as leavers,
        {{ indexhouse.ordered_list('security_id', 'security_id', 'rank = 0') }} as joiners
    from {{ ref('int_rules_list_steps') }}
    where has_part = {{ of_parts }}
    group by strategy_id, trade_date
),

queues as (
    select
        steps.*,
        coalesce(vacancies.stocks, steps.leavers) as vacated,
        (row_number() over (
            partition by steps.strategy_id order by steps.step_date, steps.effective_date nulls first
        ))::int as turn
    from steps
    left join vacancies
        on steps.strategy_id = vacancies.strategy_id
        and steps.effective_date = vacancies.effective_date
),

walk as (
    select
        strategy_id,
        null::date as effective_date,
        0 as turn,
        {{ no_texts }} as members,
        {{ no_texts }} as earlier_members,
        false as only_replaces,
        {{ no_texts }} as last_selection
    from queues
    group by strategy_id

    union all

    select
        strategy_id,
        effective_date,
        turn,
        {{ indexhouse.first_items(
            [
                'entrants', 'kept',
                indexhouse.first_items([indexhouse.items_in('offered', 'kept', false)], 'places_to_fill'),
            ],
            'places'
        ) }} as members,
        incumbents as earlier_members,
        only_replaces,
        last_selection
    from (
        select
            queues.*,
            earlier.incumbents,
            earlier.last_selection,
            if(
                queues.only_replaces,
                queues.joiners || {{ indexhouse.items_in('queues.fillers', 'earlier.last_selection', false) }},
                queues.fillers
            ) as offered,
            case
                when queues.only_replaces
                    then {{ indexhouse.item_count(indexhouse.items_in('queues.vacated', 'earlier.incumbents')) }}
                when queues.is_by_coverage and earlier.incumbents <> {{ no_texts }} then 0
                else queues.places
            end as places_to_fill,
            if(
                queues.effective_date is null,
                {{ indexhouse.items_in('earlier.incumbents', 'queues.leavers', false) }},
                {{ indexhouse.items_in('queues.stayers', 'earlier.incumbents') }}
            ) as kept
        from (
            select
                walk.strategy_id,
                walk.turn,
                case
                    when fixed.stocks is not null then fixed.stocks
                    -- A review that finds nothing changes nothing.
                    when walk.members = {{ no_texts }} then walk.earlier_members
                    else walk.members
                end as incumbents,
                if(walk.only_replaces or walk.members = {{ no_texts }}, walk.last_selection, walk.members)
                    as last_selection
            from walk
            left join fixed
                on walk.strategy_id = fixed.strategy_id
                and walk.effective_date = fixed.effective_date
        ) as earlier
        inner join queues
            on earlier.strategy_id = queues.strategy_id
            and earlier.turn + 1 = queues.turn
    ) as with_kept
),

walked as (
    select strategy_id, effective_date, {{ indexhouse.each_item('members') }} as security_id
    from walk
    where effective_date is not null
    union all
    select strategy_id, effective_date, security_id
    from {{ offers }}
    inner join reviews using (strategy_id, effective_date)
    where not reviews.has_memory
)
{%- endmacro %}
