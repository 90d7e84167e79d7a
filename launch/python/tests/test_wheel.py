import re
from pathlib import Path

import troupe

PACKAGE = Path(troupe.__file__).parent


def test_every_bundled_jar_is_listed_with_its_licence():
    rows = (PACKAGE / "licences" / "README.md").read_text().splitlines()
    cells = " ".join(row.split("|")[1] for row in rows if row.startswith("| `"))
    listed = ("troupe", *re.findall("`(.*?)`", cells))
    jars = [jar.name for jar in (PACKAGE / "lib").iterdir()]

    assert len(jars) > 40
    assert [jar for jar in jars if not jar.startswith(listed)] == []


def test_the_licences_and_notices_are_carried():
    licences = PACKAGE / "licences"
    texts = {text.stem for text in (licences / "texts").iterdir()}

    assert texts == {"apache_v2", "bsd_3", "epl_only_v2", "mit"}
    assert "Apache ECharts" in next(licences.glob("echarts*/NOTICE")).read_text()
