"""Checks on a well-formed doctrine: unknown names, rules that never apply, calls that no rule takes."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from assistant.doctrine import entries, protocols
from assistant.doctrine.conditions import Condition, Test, Value, lineage
from assistant.doctrine.faults import fault_line
from assistant.doctrine.model import ADDRESS, COMPUTED_FACTS, NATURE, WHAT, Doctrine

# For each fact, a set of values: those that one alternative of a condition allows, or all that it can take.
Way = dict[str, frozenset[Value | None]]


def find_faults(doctrine: Doctrine) -> list[str]:
    """A doctrine's faults, in French. Its logic is checked only once all its names are right."""
    faults = [
        fault_line(file, name, fault)
        for file, name, entry in doctrine.walk()
        for fault in _unknown_names(doctrine, name, entry)
    ]
    faults += [
        fault_line("questions.yml", name, "cette question est obligatoire")
        for name in (WHAT, NATURE, ADDRESS)
        if name not in doctrine.questions
    ]
    faults += _duplicate_step_names(doctrine)
    return faults or [*_table_faults(doctrine), *_impossible_conditions(doctrine)]


def _unknown_names(doctrine: Doctrine, name: str, entry: entries.Entry) -> Iterator[str]:
    def unknown(kind: str, names: Iterable[str | None], known: Iterable[str]) -> list[str]:
        return [f"{kind} « {name} »" for name in names if name is not None and name not in known]

    yield from (fault for when in entry.conditions() for fault in condition_faults(doctrine, when))
    yield from unknown("geste inconnu", getattr(entry, "does", None) or (), doctrine.gestures)
    yield from unknown("source inconnue", [getattr(entry, "source", None)], doctrine.sources)
    fact_questions = doctrine.questions.keys() - {WHAT, NATURE}
    for requirement in (*getattr(entry, "engines", ()), *getattr(entry, "add", ())):
        yield from unknown(
            "engin inconnu", (requirement.code, *requirement.alternatives), doctrine.engines | doctrine.groups
        )
    match entry:
        case entries.Precedence():
            yield from unknown("nature inconnue", [entry.nature], doctrine.natures)
        case entries.Reinforcement():
            used = [start for start in entry.departures if any(code.startswith(start) for code in doctrine.departures)]
            yield from unknown("aucun départ ne commence par", entry.departures, used)
        case entries.Fact():
            yield from unknown("fait inconnu", (*entry.contradicts, *entry.outdates, *entry.allows), doctrine.facts)
        case entries.Rule():
            yield from unknown("départ inconnu", [entry.departure], doctrine.departures)
        case entries.Inference():
            for fact, value in entry.then.items():
                yield from _test_faults(doctrine, Test(fact, frozenset([value])))
            yield from unknown("fait inconnu", entry.then, doctrine.facts)
        case entries.Question() if name not in (WHAT, NATURE):
            asked = doctrine.facts.get(entry.fact or name)
            yield from unknown("fait inconnu", [entry.fact or name, entry.if_unknown], doctrine.facts)
            yield from unknown("choix inconnu", entry.choices, asked.values if asked else ())
        case entries.Essentials():
            yield from unknown("question inconnue", (*entry.questions, *entry.left_out), fact_questions)
        case entries.AttackFlowchart():
            yield from unknown("question inconnue", entry.questions, fact_questions)
        case protocols.Gesture():
            yield from unknown("geste inconnu", entry.excludes, doctrine.gestures)
        case protocols.Protocol():
            yield from unknown("question inconnue", entry.asks, fact_questions)
        case protocols.ProtocolStep():
            yield from unknown("question inconnue", [entry.check], fact_questions)
        case protocols.RecheckRule():
            yield from unknown("question inconnue", [entry.question], fact_questions)
        case entries.MassCasualty():
            yield from unknown("groupe inconnu", (*entry.first_echelon, entry.reinforcement), doctrine.groups)


def _duplicate_step_names(doctrine: Doctrine) -> Iterator[str]:
    owners = dict.fromkeys(doctrine.attack.checklist, "attack.yml")
    for name, protocol in doctrine.protocols.items():
        for step in protocol.steps:
            if owners.setdefault(step, name) != name:
                yield fault_line("protocols.yml", f"{name}.steps.{step}", f"ce nom est déjà pris dans {owners[step]}")


def condition_faults(doctrine: Doctrine, condition: Condition) -> Iterator[str]:
    """A fault for each fact, value or nature that a condition names and the doctrine does not have."""
    for test in dict.fromkeys(test for way in condition.ways() for test in way):
        yield from _test_faults(doctrine, test)


def _test_faults(doctrine: Doctrine, test: Test) -> Iterator[str]:
    values = test.values - {None}
    fact = doctrine.facts.get(test.fact) or COMPUTED_FACTS.get(test.fact)
    if test.fact == "nature":
        yield from (f"nature inconnue « {code} »" for code in values if code not in doctrine.natures)
    elif fact is None:
        yield f"fait inconnu « {test.fact} »"
    elif not test.values and fact.kind != "number":
        yield f"{test.fact} n’est pas un nombre"
    else:
        yield from (f"{test.fact} ne peut pas valoir « {value} »" for value in values if not fact.accepts(value))


def _table_faults(doctrine: Doctrine) -> Iterator[str]:
    rules = doctrine.rules.rules
    domains = domains_of(doctrine, [rule.when for rule in rules.values()])
    earlier: list[Way] = []
    for name, rule in rules.items():
        ways = _ways(rule.when, domains)
        if not any(_uncovered_natures(way, earlier, domains) for way in ways):
            cause = "celles d’au-dessus prennent tous ses appels" if ways else "ses conditions s’excluent"
            yield fault_line("rules.yml", f"rules.{name}", f"ne peut jamais s’appliquer : {cause}")
        if not rule.departure and any(_takes_reflex_victims(way, earlier, domains) for way in ways):
            yield fault_line(
                "rules.yml", f"rules.{name}", "laisserait un départ réflexe sans engin : ajoutez `reflex: no`"
            )
        earlier += ways
    # With no vital sign, and then with one; the other facts may be anything.
    for is_reflex in (False, True):
        for code in sorted(map(str, _uncovered_natures({"reflex": frozenset([is_reflex])}, earlier, domains) - {None})):
            yield fault_line("rules.yml", code, "aucune règle ne prend tous les appels de cette nature")
    used = {rule.departure for rule in rules.values()}
    for code, departure in doctrine.departures.items():
        if code not in used and not departure.manual:
            yield fault_line("departures.yml", code, "aucune règle n’y mène : ajoutez-en une, ou écrivez `manual: yes`")


def _takes_reflex_victims(way: Way, earlier: list[Way], domains: Way) -> bool:
    """Whether an injured victim who needs a reflex departure can reach this way, past the earlier ones."""
    victim: Way = {"reflex": frozenset([True]), "injured": frozenset([True])}
    allowed = all(True in way.get(fact, values) for fact, values in victim.items())
    return allowed and bool(_uncovered_natures(way | victim, earlier, domains))


def _impossible_conditions(doctrine: Doctrine) -> Iterator[str]:
    for file, name, entry in doctrine.walk():
        when = getattr(entry, "when", None)
        if when and not isinstance(entry, entries.Rule) and not _ways(when, domains_of(doctrine, [when])):
            yield fault_line(file, name, "ne peut jamais s’appliquer : ses conditions s’excluent")


def domains_of(doctrine: Doctrine, conditions: list[Condition]) -> Way:
    """For each fact tested, enough values to tell the conditions apart."""
    domains: Way = {"nature": frozenset([None, *doctrine.natures]), "reflex": frozenset([True, False])}
    for test in {test for condition in conditions for way in condition.ways() for test in way if test.fact != "nature"}:
        fact = doctrine.facts.get(test.fact) or COMPUTED_FACTS[test.fact]
        edges = [bound + step for bound in (test.low, test.high) if bound is not None for step in (-1, 0, 1)]
        values: list[Value | None] = [True, False] if fact.kind == "yes_no" else [*fact.values, *edges, *test.values]
        unknown = [] if test.fact in COMPUTED_FACTS else [None]
        domains[test.fact] = domains.get(test.fact, frozenset()).union(values, unknown)
    return domains


def _ways(condition: Condition, domains: Way) -> list[Way]:
    """The values that each way of meeting a condition allows, leaving out the impossible ways."""
    ways = []
    for tests in condition.ways():
        way: Way = {}
        for test in tests:
            way[test.fact] = _accepted_values(test, way.get(test.fact, domains[test.fact]))
        if all(way.values()):
            ways.append(way)
    return ways


def _accepted_values(test: Test, values: frozenset[Value | None]) -> frozenset[Value | None]:
    if test.fact != "nature":
        return frozenset(filter(test.accepts, values))
    # As `test.accepts` would, without going through 299 natures for each of some 400 tests.
    inside = frozenset().union(*(_natures_by_group(values).get(code, ()) for code in test.values))
    return values - inside if test.negated else inside


@lru_cache(maxsize=64)
def _natures_by_group(natures: frozenset[Value | None]) -> dict[Value | None, set[Value | None]]:
    groups: dict[Value | None, set[Value | None]] = {}
    for nature in natures:
        for group in lineage(nature) if isinstance(nature, str) else (None,):
            groups.setdefault(group, set()).add(nature)
    return groups


def _uncovered_natures(way: Way, earlier: list[Way], domains: Way) -> frozenset[Value | None]:
    """The natures for which no single earlier way takes all the calls of this one."""
    natures = way.get("nature", domains["nature"])
    for other in earlier:
        if all(way.get(fact, domains[fact]) <= values for fact, values in other.items() if fact != "nature"):
            natures -= other.get("nature", domains["nature"])
    return natures
