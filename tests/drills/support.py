from datetime import timedelta

from assistant.clock import now
from assistant.db.schema import open_database
from assistant.drills.exercises import Exercises


class Clock:
    """Moves only when told to."""

    def __init__(self):
        self.at = now()

    def __call__(self):
        return self.at

    def wait(self, seconds):
        self.at += timedelta(seconds=seconds)


def text_of(replies):
    return "\n".join(reply.text for reply in replies)


class Team:
    """One room of exercises, on the data folder's database."""

    def __init__(self, assessor, clock):
        self.clock, self.database = clock, open_database()
        self.exercises = Exercises(self.database, lambda: assessor, clock=clock)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.database.close()

    def say(self, *messages, by="alpha"):
        """The answer to the last of them."""
        for message in messages:
            replies = self.exercises.receive("room", by, message)
            assert replies
            assert all(reply.text.startswith("[EXERCICE] ") for reply in replies)
        return text_of(replies)

    def wait(self, seconds):
        self.clock.wait(seconds)
        return text_of(self.exercises.tick("room"))
