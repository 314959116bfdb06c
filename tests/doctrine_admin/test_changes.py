import re
import subprocess
import sys

import pytest

from assistant import paths
from assistant.doctrine import DoctrineError, active, load_doctrine, loading
from assistant.doctrine.active import active_doctrine, in_effect
from assistant.doctrine.describing import say_engines
from assistant.doctrine.readings import readings
from assistant.doctrine_admin import changes
from assistant.doctrine_admin.readings_page import readings_page

pytestmark = pytest.mark.usefixtures("home")


def chimney(engines):
    return {"departures": f"3310: {{label: Feu de cheminée, engines: [{engines}]}}\n"}


def put(own):
    return changes.apply_change(changes.change_to(own, "essai"), "admin")


def write(own):
    changes.own_folder().mkdir(parents=True, exist_ok=True)
    for name, text in own.items():
        (changes.own_folder() / f"{name}.yml").write_text(text)


def sent():
    return say_engines(active_doctrine().departures["3310"].engines)


def test_with_nothing_applied_it_is_the_shipped_doctrine(home):
    assert active_doctrine() is load_doctrine()
    assert not home.exists()


def test_an_edit_counts_only_once_applied():
    write(chimney("FPT"))
    change = changes.change_from_folder()
    assert change.differences == [("Départs", "3310", "engins : VPI ou FPT", "engins : FPT")]
    assert sent() == "VPI ou FPT"
    changes.apply_change(change, "admin")
    assert sent() == "FPT"
    assert active_doctrine() is active_doctrine()
    assert changes.change_from_folder().is_empty


def test_a_faulty_edit_replaces_nothing_even_after_a_restart():
    put(chimney("FPT"))
    write(chimney("FTP"))
    with pytest.raises(DoctrineError, match="FTP"):
        changes.change_from_folder()
    code = "from assistant.doctrine.active import *; print(*active_doctrine().departures['3310'].engines)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "FPT\n"


def test_a_damaged_revision_gives_way_to_the_one_before(home):
    put(chimney("FPT"))
    (home / "doctrine-history/0002.json").write_text('{"own": ')
    assert sent() == "FPT"
    assert "révision 2" in in_effect().warning
    assert put(chimney("CCF")).number == 3
    assert (sent(), in_effect().warning) == ("CCF", None)


def test_an_upgrade_that_the_files_no_longer_fit_keeps_the_working_doctrine(monkeypatch):
    put(chimney("VOG"))
    upgraded = {name: text.replace("VOG", "VOX") for name, text in loading.shipped_texts().items()}
    monkeypatch.setattr(loading, "shipped_texts", lambda: upgraded)
    active._in_effect.cache_clear()
    assert sent() == "VOG"
    assert "engin inconnu « VOG »" in in_effect().warning


def test_the_way_back():
    put(chimney("FPT"))
    put(chimney("CCF"))
    changes.confirm("departures.yml:1140", "admin")
    changes.apply_change(changes.change_back(), "admin")
    assert sent() == "FPT"
    assert not active_doctrine().departures["1140"].to_confirm
    changes.apply_change(changes.change_back(0), "admin")
    assert sent() == "VPI ou FPT"
    assert changes.change_from_folder().is_empty
    with pytest.raises(DoctrineError, match="révision 9"):
        changes.change_back(9)


def test_each_way_back_undoes_one_more_change():
    def back():
        changes.apply_change(changes.change_back(), "admin")
        return sent()

    for engines in ("FPT", "CCF", "EPA"):
        put(chimney(engines))
    assert back() == "CCF"
    put(chimney("VTU"))
    assert back() == "CCF"
    changes.confirm("departures.yml:1140", "admin")
    assert [back(), back()] == ["FPT", "VPI ou FPT"]
    assert changes.change_back().is_empty


def test_a_change_previewed_before_another_was_applied_is_refused():
    late = changes.change_to(chimney("FPT"), "essai")
    put(chimney("CCF"))
    with pytest.raises(DoctrineError, match="a changé"):
        changes.apply_change(late, "admin")
    assert sent() == "CCF"


def test_an_edit_never_applied_is_set_aside_not_lost():
    write(chimney("EPA"))
    put(chimney("FPT"))
    assert "EPA" in (changes.own_folder() / "departures.yml.before-1").read_text()
    assert changes.change_from_folder().is_empty


def test_a_moved_rule_is_a_difference():
    rule = "{label: Accident d'aéronef, when: {nature: C01.04.00, floor: 7}, departure: 1530%s}"
    put({"rules": f"rules: {{mine: {rule % ''}}}"})
    moved = changes.change_to({"rules": f"rules: {{mine: {rule % ', before: aircraft'}}}"}, "essai")
    assert [difference.name for difference in moved.differences] == ["rules.ordre"]


def test_confirming_removes_the_mark_until_withdrawn():
    changes.confirm("departures.yml:1140", "admin")
    assert not active_doctrine().departures["1140"].to_confirm
    assert active_doctrine().departures["2380"].to_confirm
    assert [(each.name, given.by) for each, given in changes.current_readings() if given] == [("1140", "admin")]
    changes.confirm("departures.yml:1140", "admin", withdraw=True)
    assert active_doctrine().departures["1140"].to_confirm


def test_an_entry_that_changes_is_to_be_confirmed_again():
    changes.confirm("departures.yml:1140", "admin")
    put({"departures": "1140: {label: Piéton, engines: [VTU], to_confirm: À voir}"})
    assert active_doctrine().departures["1140"].to_confirm == "À voir"


def test_every_mark_of_the_doctrine_is_listed_under_its_name():
    marked = {f"{file}:{name}" for file, name, entry in load_doctrine().walk() if entry.to_confirm}
    assert marked <= {reading.key for reading, _ in changes.current_readings()}


def test_so_is_every_file_of_the_domain_that_holds_a_mark():
    texts = {path.relative_to(paths.DOMAIN).as_posix(): path.read_text("utf-8") for path in paths.DOMAIN.rglob("*.yml")}
    marked = {name for name, text in texts.items() if re.search(r"^[^#\n]*\bto_confirm:", text, re.MULTILINE)}
    assert marked == {reading.file for reading, _ in changes.current_readings()}


def test_the_documented_list_is_current():
    written = (paths.DOMAIN.parent / "docs/to-confirm.md").read_text(encoding="utf-8")
    command = "script/cta doctrine to-confirm --shipped > docs/to-confirm.md"
    assert written == readings_page(readings(loading.merged_sources({}))), f"Run: {command}"
