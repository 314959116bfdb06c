import pytest

from assistant.belgian_report.circular import load_belgium
from assistant.belgian_report.report import Report
from assistant.belgian_report.timeline import timed_stages
from assistant.belgian_report.validation import find_problems, is_complete
from tests.belgian_report.example import ANALYSIS, report, times

ONE_DEAD = {"dead": {"over_60": 1}}


def fields(report, kind="error"):
    return [problem.field for problem in find_problems(report) if problem.kind == kind]


def test_a_complete_report_has_no_problem():
    assert find_problems(report()) == []
    assert not is_complete(report(zone=""))


def test_every_field_is_in_one_box():
    assert [field for box in load_belgium().form.boxes.values() for field in box.fields] == list(Report.model_fields)


def test_midnight_and_the_new_year_are_worked_out():
    stages = timed_stages(report())
    assert stages["departure"].at.isoformat() == "2025-12-31T23:58:00+01:00"
    assert stages["arrival"].at.isoformat() == "2026-01-01T00:06:00+01:00"


@pytest.mark.parametrize(
    ("hours", "wrong"),
    [
        (times(alert="14:10", departure="14:05", arrival="14:20"), ["departure"]),
        (times(alert="00:02", departure="23:58", arrival="00:10"), ["departure"]),
        (times(alert="23:50", departure="00:05", arrival="23:59"), ["arrival"]),
        (times(alert="23:50", arrival="00:00"), []),
        (times(alert="14:10", departure="14:10"), []),
        (times(alert="08:00", under_control="02:00"), ["under_control"]),
        (times(alert="08:00", under_control={"time": "02:00", "day": "2026-01-02"}), []),
        (times(alert="23:50", arrival={"time": "00:05", "day": "2025-12-31"}), ["arrival"]),
        (times(alert="14:00", arrival="14:10", under_control="16:00", available="14:05"), ["available"]),
    ],
)
def test_the_order_of_the_times(hours, wrong):
    assert fields(report(times=hours)) == [f"times.{stage}.time" for stage in wrong]


def test_the_hour_that_repeats_when_summer_time_ends():
    autumn = report(date="2025-10-26", times=times(alert="02:55", arrival="02:05"))
    assert fields(autumn) == []
    assert timed_stages(autumn)["arrival"].at.isoformat() == "2025-10-26T02:05:00+01:00"


def test_a_crew_relieved_before_the_end_is_only_queried():
    hours = times(alert="14:00", departure="14:02", arrival="14:10", under_control="20:00", available="18:00")
    assert fields(report(times=hours), "note") == ["times.available.time"]
    assert is_complete(report(times=hours))


@pytest.mark.parametrize(
    ("changes", "wrong"),
    [
        ({"found": [{"code": "3.5.2"}, {"code": "3.15.1"}]}, ["found"]),
        ({"found": [{"code": "3.5.2"}, {"code": "1.10.2"}], "no_main_incident": True}, []),
        ({"found": [{"code": "3.14.3"}, {"code": "3.14.3"}]}, ["found"]),
        ({"found": [{"code": "3.14.3", "count": 4}]}, []),
        ({"actions": ["1", "2"]}, ["actions"]),
        ({"reinforcement": "given"}, ["analysis.competent"]),
        ({"reinforcement": "received", "analysis": {"competent": False}}, ["reinforcement"]),
        ({"reinforcement_zones": "Zone voisine"}, ["reinforcement"]),
        ({"times": times(alert={"time": "10:00", "day": "2025-12-30"})}, ["date"]),
        ({"analysis": {"first_vehicle_left": "23:58", "last_vehicle_left": "00:00"}}, []),
        ({"analysis": {"first_vehicle_left": "00:20", "last_vehicle_left": "00:10"}}, ["analysis.last_vehicle_left"]),
    ],
)
def test_the_circulars_rules(changes, wrong):
    assert fields(report(**changes)) == wrong


def test_a_reinforcement_calls_for_its_zone_and_all_ten_questions():
    missing = fields(report(reinforcement="received", analysis=ANALYSIS | {"radio_contact": False}), "missing")
    assert {"reinforcement_zones", "analysis.between_crews"} <= set(missing)
    assert "analysis.radio_contact" not in missing


def test_no_action_needs_no_crew():
    assert is_complete(report(actions=["1"], times=times(alert="10:00"), staff={}, vehicles=[]))


@pytest.mark.parametrize(
    ("changes", "due"),
    [
        ({}, False),
        ({"victims": ONE_DEAD}, True),
        ({"victims": {"dead": {"crew": 1}}, "found": [{"code": "1.10.2"}]}, True),
        ({"victims": {"hospitalised": {"under_15": 1}}, "died_later": True}, True),
        ({"victims": ONE_DEAD, "found": []}, True),
        ({"victims": ONE_DEAD, "found": [{"code": "11.4"}]}, False),
        ({"victims": ONE_DEAD, "found": [{"code": "10.1.1"}]}, False),
        ({"victims": ONE_DEAD, "reinforcement": "given"}, False),
    ],
)
def test_a_fatal_fire_needs_the_special_report(changes, due):
    assert report(**changes).needs_special_report is due
