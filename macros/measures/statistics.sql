{# The last digits of a float sum vary with threads and engines; ranks and thresholds must not. #}
{% macro steady(expression) -%}
    round({{ expression }}, 9)
{%- endmacro %}


{# Population z-score over `partition`, clamped to ±`limit`. A missing value stays missing, and a
   constant column scores 0. #}
{% macro z_score(value, partition, limit) -%}
    {%- set window = 'over (partition by ' ~ partition ~ ')' -%}
    case
        when {{ value }} is null then null
        when max({{ value }}) {{ window }} - min({{ value }}) {{ window }} < 1e-12 then 0e0
        else greatest(-{{ limit }}, least(
            {{ limit }},
            ({{ value }} - avg({{ value }}) {{ window }}) / stddev_pop({{ value }}) {{ window }}
        ))
    end
{%- endmacro %}


{# As `steady`, for amounts so large that their cents are noise. #}
{% macro whole_dollars(expression) -%}
    round({{ expression }})
{%- endmacro %}


{# The larger of two positive numbers over the smaller. #}
{% macro times_apart(first, second) -%}
    {{ indexhouse.steady('exp(abs(ln(' ~ first ~ ' / ' ~ second ~ ')))') }}
{%- endmacro %}


{# The security before this one in `window`, if the two are equal in all the `keys` by which it is
   sorted. Only their ids then set them apart. #}
{% macro tied_id(keys, window) -%}
    case
        when {% for key in keys -%}
            (lag({{ key }}) over {{ window }} is not distinct from {{ key }}) {{ 'and ' if not loop.last }}
        {%- endfor %} then lag(security_id) over {{ window }}
    end
{%- endmacro %}
