"""Writes the factsheets, methodologies, data issues and lineage as a site that opens from disk."""

from pathlib import Path

from indexhouse.console import count_of, say, warn
from indexhouse.errors import InputError
from indexhouse.marts import Marts
from indexhouse.progress import show_progress
from indexhouse.project import project_checksum
from indexhouse.report.factsheet import read_factsheets
from indexhouse.report.folder import LINEAGE, check_vacant, write_site
from indexhouse.report.lineage.pages import render_lineage
from indexhouse.report.lineage.reading import read_lineage
from indexhouse.report.methodology import render_methodologies
from indexhouse.report.pages import render_site, site_templates
from indexhouse.report.rules import read_methodologies
from indexhouse.resources import Resources
from indexhouse.warehouse import open_published


def report(warehouse: Path, out: Path, resources: Resources | None = None) -> None:
    checksum = project_checksum()
    with open_published(warehouse, resources) as connection, show_progress() as progress:
        marts = Marts(connection)
        build = marts.last_build()
        if not build or "fct_yearly_contributions" not in marts.names:
            raise InputError(
                f"{warehouse} lacks marts that the site needs. Run `indexhouse build` again."
            )
        # Bare dbt records no checksum.
        is_other_sql = build["project_sha256"] not in (None, checksum)

        progress.stage("Writing the factsheets")
        sheets = read_factsheets(marts)
        templates = site_templates(sheets, build, is_other_sql)
        files = render_site(marts, templates, sheets, warehouse)
        check_vacant(out, [*files, LINEAGE])
        indices = [sheet.index for sheet in sheets]
        lineage = read_lineage(marts, build, progress)
        progress.stage("Writing the methodologies and the lineage")
        files |= render_methodologies(
            templates, indices, read_methodologies(marts, indices), lineage.steps
        )
        files |= render_lineage(templates, lineage)
    write_site(out, files)

    if is_other_sql:
        warn(
            "The lineage shows the SQL installed now, which differs from the SQL that built "
            f"{warehouse}. Build again to make them agree."
        )
    if build["is_synthetic"]:
        say("These figures come from the synthetic market.", "yellow")
    written = count_of(len(sheets), "factsheet")
    say(f"Wrote {written} and the lineage. Open {out / 'index.html'}", "bold green")
