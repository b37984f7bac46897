{# Every review buys this much, so its shares depend on no earlier level. #}
{% macro notional() -%}
    1e9
{%- endmacro %}


{# A recursive CTE called `name`: the lots born when review shares follow `links`, and then the
   lots born of those. A lot follows a link that comes after its birth and before its exit. #}
{% macro follow_links(name, review_shares, links) -%}
{{ name }} as (
    select
        bought.period_id as origin_period_id,
        link.to_period_id as period_id,
        link.to_security_id as security_id,
        link.moment as from_moment,
        link.kind,
        bought.units * link.unit_ratio as units
    from {{ review_shares }} as bought
    inner join {{ links }} as link
        on bought.period_id = link.period_id
        and bought.security_id = link.security_id
    where link.previous_exit_moment = 0 and bought.units > 0

    union all

    select
        lot.origin_period_id,
        link.to_period_id,
        link.to_security_id,
        link.moment,
        link.kind,
        lot.units * link.unit_ratio
    from {{ name }} as lot
    inner join {{ links }} as link
        on lot.period_id = link.period_id
        and lot.security_id = link.security_id
        and lot.from_moment > link.previous_exit_moment
        and lot.from_moment < link.moment
)
{%- endmacro %}


{# Joins the share factor in force at a moment as `alias`. It is null, meaning 1, before the first. #}
{% macro join_share_factor(factors, alias, policy, security_id, moment) -%}
    left join {{ factors }} as {{ alias }}
        on {{ policy }} = {{ alias }}.policy
        and {{ security_id }} = {{ alias }}.security_id
        and {{ moment }} >= {{ alias }}.from_moment
        and {{ moment }} < {{ alias }}.to_moment
{%- endmacro %}


{# The running product of positive factors, as Spark has no product(). Empty means 1. #}
{% macro running_product(factor, window) -%}
    exp(coalesce(sum(ln({{ factor }})) over {{ window }}, 0))
{%- endmacro %}
