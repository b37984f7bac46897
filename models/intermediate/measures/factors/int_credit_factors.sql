-- One row per reference date of the library and security that trades on it.
-- Credit: how heavy the debt is, what it costs, and whether that is improving.

with measures as (
    select
        reference_date,
        security_id,
        {% for year in ['', '_1y'] %}
        {% set ebitda = '(ebit' ~ year ~ ' + depreciation' ~ year ~ ')' %}
        {% set debt = 'total_debt' ~ year %}
        {{ bounded_cover(ebitda, debt) }} as debt_cover{{ year }},
        {% set interest = 'interest_expense' ~ year %}
        {% set cost = '(' ~ interest ~ ' * (' ~ interest ~ ' > 0)::int)' %}
        -- Net interest income leaves nothing to cover, and hides what the debt costs.
        {{ bounded_cover(ebitda, cost) }} as interest_cover{{ year }},
        case
            when {{ debt }} >= 0 and equity{{ year }} is not null
                then {{ debt }} / nullif({{ debt }} + greatest(equity{{ year }}, 0), 0)
        end as debt_to_capital{{ year }},
        {{ unless_negative(interest) }} / {{ if_positive(debt) }} as cost_of_debt{{ year }},
        credit_rating{{ year }},
        cds_spread_bp{{ year }},
        {% endfor %}
        (cds_spread_bp + (cds_spread_bp - cds_spread_bp_3m)) / 1e4 as cds_spread
    from {{ ref('int_factor_inputs') }}
),

-- The measures share no unit, so each casts a vote: +1 if better than a year ago, -1 if worse.
votes as (
    select
        *,
        sign({{ steady('debt_cover - debt_cover_1y') }}) as debt_vote,
        sign({{ steady('interest_cover - interest_cover_1y') }}) as interest_vote,
        sign({{ steady('debt_to_capital_1y - debt_to_capital') }}) as capital_vote,
        sign({{ steady('cost_of_debt_1y - cost_of_debt') }}) as cost_vote,
        sign(credit_rating_1y - credit_rating) as rating_vote,
        sign(cds_spread_bp_1y - cds_spread_bp) as spread_vote
    from measures
),

factors as (
    select
        *,
        {{ mean_of_available([
            'debt_vote', 'interest_vote', 'capital_vote', 'cost_vote', 'rating_vote', 'spread_vote',
        ]) }} as credit_change
    from votes
)

select {{ factor_columns('credit') }} from factors
