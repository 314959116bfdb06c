"""Saves an uploaded file under a safe name that messages can quote."""

import re
import shutil
from pathlib import Path

from fastapi import UploadFile


def upload_name(file: UploadFile) -> str:
    """The name that the browser gave the file, without folders or anything that a file system would refuse."""
    name = re.split(r"[/\\]", file.filename or "")[-1]
    return re.sub(r"[^\w .,()'’+-]", "_", name)[-60:].strip(". ") or "fichier"


def save_upload(file: UploadFile, folder: Path) -> Path:
    path = folder / upload_name(file)
    with path.open("wb") as copy:
        shutil.copyfileobj(file.file, copy)
    return path
