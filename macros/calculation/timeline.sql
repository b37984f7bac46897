{# The end of an interval of days that is still open. #}
{% macro never() -%}
    999999
{%- endmacro %}


{# A moment is one integer that orders everything that happens: by day, then by stage of the day,
   then by position within the stage. #}
{% macro moment(day, stage, position=0) -%}
    (({{ day }})::bigint * 100000000 + ({{ stage }}) * 10000000 + {{ position }})
{%- endmacro %}


{% macro stage(name) -%}
    {{ {
        'split': 1, 'bonus': 2, 'distribution': 3, 'spin_off': 4, 'rights': 5,
        'merger': 6, 'delisting': 7, 'dividend': 8, 'close': 9,
    }[name] }}
{%- endmacro %}


{% macro close_of(day) -%}
    {{ indexhouse.moment(day, indexhouse.stage('close')) }}
{%- endmacro %}


{# A range join keyed on security alone is slow. With the bucket in the key it is a hash join. #}
{% macro bucket_of(day) -%}
    (({{ day }}) >> 5)
{%- endmacro %}


{# Whether a day is in a row of int_holding_spans, as a condition that a hash join can use. #}
{% macro is_in_span(day, span) -%}
    {{ indexhouse.bucket_of(day) }} = {{ span }}.bucket
    and {{ day }} between {{ span }}.first_day and {{ span }}.last_day
{%- endmacro %}


{# The first trading day on or after a date, given its row of int_calendar, which may be missing. #}
{% macro first_day_from(date, calendar) -%}
    coalesce({{ calendar }}.next_day_number, if(year({{ date }}) < 1995, 0, {{ indexhouse.never() }}))
{%- endmacro %}
