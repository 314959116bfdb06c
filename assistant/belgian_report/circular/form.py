"""The words of the form: its boxes, and the labels of its fields and choices."""

from pydantic import BaseModel, ConfigDict


class FormBox(BaseModel):
    """One lettered box of the form."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    title: str
    fields: list[str]
    help: str


class Form(BaseModel):
    """The content of form.yml."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    boxes: dict[str, FormBox]
    labels: dict[str, str]
    choices: dict[str, str]
    to_confirm: dict[str, str]

    def label(self, path: str) -> str:
        """The label of a dotted path: "victims.dead.over_60" is "Décédés sur place, Civils > 60 ans"."""
        return ", ".join(self.labels[part] for part in path.split(".") if part in self.labels)

    def box_of(self, path: str) -> str:
        """The letter of the box that holds a field, or "" if none does."""
        field = path.partition(".")[0]
        return next((letter for letter, box in self.boxes.items() if field in box.fields), "")
