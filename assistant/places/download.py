"""Fetches a département's files from the Base Adresse Nationale."""

import re
from collections.abc import Callable, Iterator
from pathlib import Path

import httpx

from assistant.errors import CtaError

OFFICIAL_ADDRESS = "https://adresse.data.gouv.fr/data/ban/adresses/latest/csv"
_FILES = ("adresses-{}.csv.gz", "lieux-dits-{}-beta.csv.gz")
_DEPARTMENT = re.compile(r"0[1-9]|1\d|2[1-9AB]|[3-8]\d|9[0-5]|97[1-8]|98[46-9]")


def department_code(typed: str) -> str:
    """ "3" gives "03"."""
    if not _DEPARTMENT.fullmatch(code := typed.strip().upper().zfill(2)):
        raise CtaError(f"{typed!r} is not a département: write it as 03, 2A or 974")
    return code


def download_department(
    code: str, folder: Path, address: str, progress: Callable[[str, int, int | None], None]
) -> Iterator[Path]:
    """Its addresses, then its lieux-dits. `progress` is given a file's name, and its bytes so far and in all."""
    for name in (pattern.format(code) for pattern in _FILES):
        url = f"{address.rstrip('/')}/{name}"
        try:
            with (
                httpx.stream("GET", url, follow_redirects=True, timeout=60) as response,
                (folder / name).open("wb") as file,
            ):
                response.raise_for_status()
                for block in response.iter_bytes():
                    file.write(block)
                    progress(
                        name, response.num_bytes_downloaded, int(response.headers.get("content-length", 0)) or None
                    )
        except (httpx.HTTPError, httpx.InvalidURL) as error:
            cause = str(error).partition("\n")[0]
            raise CtaError(
                f"cannot download {url}: {cause}. Fetch it elsewhere, and run: cta places import {name}"
            ) from error
        yield folder / name
