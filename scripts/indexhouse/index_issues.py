"""The data issues of each index, in a warehouse of format version 2 or later."""

from indexhouse.marts import Marts

# Format version 2 began the value of a definition's own issue with its id.
OF_VERSION_2 = """(
    select issues.* replace (indices.index_id as index_id, impacts.impact_bp as impact_bp)
    from marts.fct_data_issues as issues cross join marts.dim_indices as indices
    left join marts.fct_issue_impacts as impacts
        on indices.index_id = impacts.index_id and issues.issue = impacts.issue
        and issues.issue_date = impacts.issue_date
        and issues.security_id is not distinct from impacts.security_id
    where impacts.index_id is not null or if(
        input_table = 'index_definitions',
        regexp_extract(value, '^[^:,]*') = strategy_id,
        coalesce(issues.security_id, issues.index_id) is null
    )
)"""


def index_issues(marts: Marts) -> str:
    """A relation with the columns of fct_index_issues."""
    return "marts.fct_index_issues" if "fct_index_issues" in marts.names else OF_VERSION_2
