"""The figures and the errors as one HTML page that loads nothing."""

from collections.abc import Sequence

from jinja2 import Environment, PackageLoader

from assistant.evaluation import figures
from assistant.evaluation.cases import Outcome, departure_code


def html_report(title: str, outcomes: Sequence[Outcome]) -> str:
    environment = Environment(loader=PackageLoader(__package__, "."), autoescape=True, trim_blocks=True)
    return environment.get_template("report.html").render(
        title=title,
        outcomes=outcomes,
        rates={name: rate for name, rate in figures.rates(outcomes).items() if rate.total},
        styles=figures.by_style(outcomes),
        calibration=figures.calibration(outcomes),
        confusions=figures.confusions(outcomes),
        failures=figures.failures,
        departure_code=departure_code,
    )
