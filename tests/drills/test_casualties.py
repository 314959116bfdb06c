from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.db.schema import open_database
from assistant.drills.casualties.chat import count
from assistant.drills.casualties.counting import CasualtyCounts
from assistant.drills.casualties.parsing import is_table_entry, parse_moves
from assistant.drills.exercises import Exercises
from assistant.drills.store import current_entries
from assistant.errors import CtaError
from tests.drills.support import text_of


def rows_after(*messages):
    """By name: on site, evacuated, total, PMA entries, PMA exits, in the PMA."""
    counts = CasualtyCounts()
    for message in messages:
        requests = parse_moves(message)
        assert requests, message
        for request in requests:
            counts.apply(request)
    return {row.name: row[1:] for row in counts.rows() if any(row[1:]) and row.name != "Total"}


@pytest.mark.parametrize(
    ("messages", "rows"),
    [
        (["+2 UA"], {"UA": (2, 0, 2, 0, 0, 0)}),
        (["+2ua", "plus une urgence absolue", "−1 UA."], {"UA": (2, 0, 2, 0, 0, 0)}),
        (["1 décédé et 12 impliqués"], {"DCD": (1, 0, 1, 0, 0, 0), "Impliqués": (12, 0, 12, 0, 0, 0)}),
        (["+3 UR", "1 UR évacuée"], {"UR": (2, 1, 3, 0, 0, 0)}),
        (["+3 UR", "2 UR entrées au PMA", "1 UR sortie du PMA"], {"UR": (2, 1, 3, 2, 1, 1)}),
        (["+3 UR", "entrée PMA : 1 UR", "2 UR évacuées"], {"UR": (1, 2, 3, 1, 1, 0)}),
        (["+3 UR", "1 UR au PMA", "1 UR évacuée du terrain"], {"UR": (2, 1, 3, 1, 0, 1)}),
        (["2 UA, 2 UR", "1 UA et 2 UR évacuées"], {"UA": (1, 1, 2, 0, 0, 0), "UR": (0, 2, 2, 0, 0, 0)}),
        (["1 UR", "+2 UA et 1 UR évacuée"], {"UA": (2, 0, 2, 0, 0, 0), "UR": (0, 1, 1, 0, 0, 0)}),
        (["U.A. +2", "1 UA évacuée vers le CH de Moulins"], {"UA": (1, 1, 2, 0, 0, 0)}),
        (["UA : 2, UR : 3"], {"UA": (2, 0, 2, 0, 0, 0), "UR": (3, 0, 3, 0, 0, 0)}),
        (["Bilan : UA=2 / DCD=1", "+2 morts"], {"UA": (2, 0, 2, 0, 0, 0), "DCD": (3, 0, 3, 0, 0, 0)}),
        (["+5 victimes dont 2 UA et 3 UR"], {"UA": (2, 0, 2, 0, 0, 0), "UR": (3, 0, 3, 0, 0, 0)}),
        (["3 blessés (1 UA, 2 UR)", "1 victime UA"], {"UA": (2, 0, 2, 0, 0, 0), "UR": (2, 0, 2, 0, 0, 0)}),
        (["2 UR", "1 UR devient UA"], {"UA": (1, 0, 1, 0, 0, 0), "UR": (1, 0, 1, 0, 0, 0)}),
        (["1 UA", "1 UA au PMA", "1 UA décédée"], {"UA": (0, 0, 0, 1, 0, 0), "DCD": (1, 0, 1, 0, 0, 1)}),
    ],
)
def test_messages_to_the_table(messages, rows):
    assert rows_after(*messages) == rows


@pytest.mark.parametrize("text", ["2 UA dans un bus en feu", "2 UA ?", "UA", "1,5 UA", "2 morts", "3340", ""])
def test_what_is_no_entry_outside_a_drill(text):
    assert not is_table_entry(text)


MOVES = ["+{} UA", "-{} UA", "{} UA au PMA", "{} UA évacuées", "{} UA sortie PMA", "{} UA -> UR", "{} UR devient UA"]


@settings(deadline=None)
@given(st.lists(st.builds(str.format, st.sampled_from(MOVES), st.integers(0, 4))))
def test_no_count_is_ever_negative(messages):
    counts = CasualtyCounts()
    for message in messages:
        with suppress(CtaError):
            counts.apply(*parse_moves(message))
        assert all(number >= 0 for row in counts.rows() for number in row[1:])


def test_a_message_that_cannot_be_counted_whole_is_not_counted(team):
    assert "le bilan compte 1 UR sur place" in team.say("+1 UR", "+5 UA, 2 UR évacuées")
    assert "non comprise" in team.say("+2 UA et quelques autres")
    assert "Le total est de 5, et le détail de 2" in team.say("+5 victimes dont 2 UA")
    assert "au plus 9999" in team.say("+99999999999999999999 UA")
    assert "Total : 1 (sur place 1, évacués 0)" in team.say("bilan")


def test_undo_takes_back_ones_own_entry_unless_others_built_on_it(team):
    team.say("+2 UA", "+3 UR")
    team.say("1 UA évacuée", by="bravo")
    assert "Annulé : +3 UR" in team.say("annuler")
    assert "Impossible d’annuler" in team.say("annuler")
    team.say("annuler", by="bravo")
    assert "UA 0, UR 0" in team.say("annuler")
    assert "aucune saisie" in team.say("annuler")


def test_a_new_drill_starts_a_new_table(team):
    assert "Total : 0" in team.say("+2 UA", "exercice car-scolaire", "bilan")
    assert "Total : 0" in team.say("+2 UA", "nouveau bilan", "bilan")


def test_people_writing_at_once_through_two_servers_lose_nothing(database, database_url, assessor):
    with closing(open_database(database_url)) as other, ThreadPoolExecutor(4) as pool:
        servers = [Exercises(each, lambda: assessor) for each in (database, other)]

        def at_once(text, times):
            return list(pool.map(lambda n: text_of(servers[n % 2].receive("room", f"p{n}", text)), range(times)))

        at_once("+1 UA", 20)
        assert sum("Impossible" in reply for reply in at_once("1 UA évacuée", 24)) == 4
    assert count(current_entries(database, "room")).rows()[0][:4] == ("UA", 0, 20, 20)
