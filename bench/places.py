"""The address base at the size of a large service, and at ten times that: import, look-up and memory.

The addresses are made up. Real communes get one address for two inhabitants, twelve to a street, and a lieu-dit for
every eight addresses. A third of the streets bear the commonest names of the demo's extract, and so have namesakes
everywhere; the others join its words to the names of communes.
"""

import gzip
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import psutil

from assistant.demo import PLACE_FILES
from assistant.places.base import AddressBase
from assistant.places.communes import Commune, all_communes
from assistant.places.reader import START, PlaceReader
from bench.measuring import Row, Rows, milliseconds, percentile, spread
from tests.support.live import LiveServer

USUAL = 500_000
_WARM_UP, _LOOK_UPS = 20, 1000
_DEPARTMENTS = [
    f"{number:02}" for number in (3, 23, 19, 63, 15, 87, 18, 58, 42, 43, 71, 21, *range(24, 42), *range(44, 58))
]
_WAYS = ("Rue", "Rue", "Rue", "Route", "Chemin", "Impasse", "Allée", "Avenue", "Place")
_SENTENCES = (
    "feu de cuisine au {number} {street} à {city}",
    "ma mère est tombée, elle ne se relève pas, on est à {city}, {street}, au {number}, venez vite",
    "{city} {number} {street} malaise h 67 ans",
    "il y a de la fumée {street}, je ne connais pas la commune",
    "un tracteur est retourné au lieu-dit {locality}, commune de {city}",
)


def places() -> Rows:
    with tempfile.TemporaryDirectory(prefix="cta-bench-") as name:
        folders = {size: Path(name) / str(size) for size in (USUAL, 10 * USUAL)}
        sentences = {size: _write_files(folder, size) for size, folder in folders.items()}
        for size, folder in folders.items():
            yield _import(folder, size)
        yield from _look_ups(folders, sentences)
        alone = _server_mebibytes(Path(name) / "empty", sentences[USUAL])
        for size, folder in folders.items():
            more = _server_mebibytes(folder / "home", sentences[size]) - alone
            yield Row(f"more memory for the server, {size:,} addresses", f"{more:.0f} MiB", "under 100 MiB", more < 100)


def _look_ups(folders: dict[int, Path], sentences: dict[int, list[str]]) -> Rows:
    """The two bases take turns, so that other work on the machine weighs on both alike."""
    readers = {size: PlaceReader(AddressBase(folder / "home" / "places.sqlite3")) for size, folder in folders.items()}
    times: dict[int, list[float]] = {size: [] for size in readers}
    for position in range(_WARM_UP + _LOOK_UPS):
        for size, reader in readers.items():
            times[size].append(milliseconds(reader.read, START, sentences[size][position], 0))
    usual, large = (each[_WARM_UP:] for each in times.values())
    yield Row("a look-up", spread(usual), "p95 under 15 ms", percentile(usual, 95) < 15)
    yield Row("a look-up at ten times the size", spread(large), "", None)
    ratio = percentile(large, 95) / percentile(usual, 95)
    yield Row("their ratio, at p95", f"{ratio:.2f} times", "at most twice", ratio <= 2)


def _import(folder: Path, size: int) -> Row:
    is_usual, home = size == USUAL, folder / "home"
    start = time.perf_counter()
    command = [sys.executable, "-m", "assistant", "places", "import", *sorted(folder.glob("*.csv"))]
    subprocess.run(command, env={"CTA_HOME": str(home)}, check=True, stdout=subprocess.DEVNULL)
    seconds, file = time.perf_counter() - start, home / "places.sqlite3"
    figure = f"{seconds:.0f} s, {file.stat().st_size / 1e6:.0f} MB"
    return Row(f"import of {size:,} addresses", figure, "under 60 s" * is_usual, seconds < 60 if is_usual else None)


def _server_mebibytes(home: Path, sentences: list[str]) -> float:
    with LiveServer(home) as server:
        client = server.client()
        answers = [client.post("/api/v1/qualify", json={"text": sentence}).json() for sentence in sentences[:300]]
        if any(each["location"]["status"] == "found" for each in answers) != (home / "places.sqlite3").exists():
            raise RuntimeError("the server does not read the base that it was given")
        return psutil.Process(server.process.pid).memory_info().rss / 2**20


def _write_files(folder: Path, size: int) -> list[str]:
    """Writes the addresses and the lieux-dits, and returns sentences that name some of them."""
    folder.mkdir()
    chance, samples, written = random.Random(0), [], 0
    names = Counter(
        line.split(";")[4] for line in gzip.decompress(PLACE_FILES[0].read_bytes()).decode().splitlines()[1:]
    )
    common, words = [name for name, _ in names.most_common(150)], sorted({name.split()[-1] for name in names})
    towns = [each.name for each in all_communes().in_department("62") + all_communes().in_department("02")]
    with (folder / "adresses.csv").open("w") as addresses, (folder / "lieux-dits.csv").open("w") as localities:
        addresses.write("id;numero;rep;nom_voie;code_postal;code_insee;nom_commune;lon;lat\n")
        localities.write("nom_lieu_dit;code_postal;code_insee;nom_commune\n")
        for commune in _communes():
            where = f"{commune.postcodes[0]};{commune.code};{commune.name}"
            for _ in range(1 + commune.population // 24):
                made_up = f"{chance.choice(_WAYS)} {chance.choice(words)} de {chance.choice(towns)}"
                street = chance.choice(common) if chance.random() < 1 / 3 else made_up
                for number in range(1, 13):
                    lon, lat = 3 + chance.random(), 46 + chance.random()
                    addresses.write(f"{written + number};{number};;{street};{where};{lon:.6f};{lat:.6f}\n")
                for _ in range(chance.choice((1, 2))):
                    locality = f"{chance.choice(('Le', 'La', 'Les'))} {chance.choice(words + towns)}"
                    localities.write(f"{locality};{where}\n")
                samples.append({"street": street, "city": commune.name, "locality": locality})
                if (written := written + 12) >= size:
                    chosen = chance.sample(samples, _WARM_UP + _LOOK_UPS)
                    texts = [chance.choice(_SENTENCES).format(number=chance.randint(1, 12), **each) for each in chosen]
                    return [text.lower() if position % 2 else text for position, text in enumerate(texts)]
    raise ValueError("too few communes")


def _communes() -> Iterator[Commune]:
    for department in _DEPARTMENTS:
        yield from (each for each in all_communes().in_department(department) if each.population and each.postcodes)
