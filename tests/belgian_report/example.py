"""A complete report on a fire shortly before midnight."""

from assistant.belgian_report.report import Report


def times(**hours):
    return {stage: moment if isinstance(moment, dict) else {"time": moment} for stage, moment in hours.items()}


ANALYSIS = {"competent": True, "call_was_accurate": True, "first_corps_sufficient": True}
COMPLETE = {
    "zone": "Zone de la Senne",
    "call_number": "2025-18112",
    "date": "2025-12-31",
    "street": "12 rue des Tilleuls",
    "postcode": "7000",
    "municipality": "Mons",
    "alerted": "emergency_number",
    "reported": [{"code": "1.4.1"}],
    "found": [{"code": "7.4.2"}],
    "actions": ["2", "5"],
    "times": times(alert="23:55", departure="23:58", arrival="00:06", under_control="00:40", available="02:15"),
    "staff": {"professionals": {"officers": 1, "firefighters": 5}},
    "vehicles": [{"code": "1", "zone_code": "P12", "station": "Centre"}],
    "analysis": ANALYSIS,
    "summary": "Feu de cuisine éteint.",
    "signed_at": "Mons",
    "signed_on": "2026-01-01",
    "leader": "Le sergent de garde",
}


def report(**changes):
    return Report.model_validate(COMPLETE | changes)
