{# Whether a security is on a followed list on a day. True if there is no such list. #}
{% macro is_on_list(list, security_id, day) -%}
    ({{ list }} is null or exists (
        select 1 from {{ indexhouse.list_spans() }} as spans
        where spans.universe_id = {{ list }} and spans.security_id = {{ security_id }}
            and {{ day }} >= spans.from_day and {{ day }} < spans.to_day
    ))
{%- endmacro %}


{% macro list_spans() -%}
    {{ indexhouse.if_built('rules', 'int_list_spans', {
        'universe_id': 'string', 'security_id': 'string', 'from_day': 'int', 'to_day': 'int',
    }) }}
{%- endmacro %}


{# Whether the security of a row of `offers` can replace another before the open of its day. It must
   trade, be on any followed list, and not have been named by the committee since the review. #}
{% macro can_replace(offers) -%}
    {{ offers }}.security_id in (select listed.security_id from {{ ref('int_listings') }} as listed)
    and not exists (
        select 1 from {{ ref('int_untradable_spans') }} as untradable
        where untradable.security_id = {{ offers }}.security_id
            and {{ offers }}.day_number >= untradable.from_day
            and {{ offers }}.day_number < untradable.to_day
    )
    and not exists (
        select 1 from {{ ref('stg_committee_decisions') }} as named
        where named.strategy_id = {{ offers }}.strategy_id
            and {{ offers }}.security_id in (named.security_id, named.other_security_id)
            and {{ offers }}.trade_date >= named.effective_date
            and case
                when named.decision = 'exclude' then {{ offers }}.trade_date < named.valid_to
                else {{ offers }}.review_date < named.effective_date
            end
    )
    and {{ indexhouse.is_on_list(
        offers ~ '.followed_list', offers ~ '.security_id', offers ~ '.day_number'
    ) }}
{%- endmacro %}


{# Whether the market has taken the security of a row of `leavers` out of its portfolio before its
   day, or out of the review whose `weight_day` and `start_day` the row has. #}
{% macro has_left_the_market(leavers) -%}
    exists (
        select 1 from {{ ref('int_market_exits') }} as exits
        where exits.portfolio_id = {{ leavers }}.portfolio_id
            and exits.security_id = {{ leavers }}.security_id
            and exits.day_number < {{ leavers }}.day_number
            and (
                exits.quoted_again_day > {{ leavers }}.weight_day
                or exits.reinstated_day > {{ leavers }}.start_day
            )
    )
{%- endmacro %}
