"""Connections to PostgreSQL, on which no wait is endless."""

import time
from collections.abc import Generator
from typing import Any, TypeVar

import psycopg
from sqlalchemy import URL, Connection, Engine, create_engine, event, exc

from assistant.db import waits
from assistant.errors import CtaError

_Result = TypeVar("_Result")


class _Silence(psycopg.OperationalError):
    """The server has said nothing for too long."""


class _BoundedConnection(psycopg.Connection[Any]):
    """Gives up on a frozen server. Its timeouts are frozen with it, and its kernel still acknowledges our packets."""

    def wait(self, gen: Generator[Any, Any, _Result], *args: Any, **kwargs: Any) -> _Result:
        try:
            return super().wait(_until_silence(gen, waits.answer_seconds()), *args, **kwargs)
        except _Silence:
            self.pgconn.finish()  # the answer may yet come, so the connection cannot serve again
            raise


def _until_silence(exchange: Generator[Any, Any, _Result], seconds: float) -> Generator[Any, Any, _Result]:
    """Relays an exchange with the server. psycopg resumes it ten times a second, with 0 if the socket is idle."""
    heard_at = time.monotonic()
    try:
        awaited = next(exchange)
        while True:
            if ready := (yield awaited):
                heard_at = time.monotonic()
            elif time.monotonic() - heard_at > seconds:
                raise _Silence(f"no answer in {seconds:g} seconds")
            awaited = exchange.send(ready)
    except StopIteration as end:
        result: _Result = end.value
        return result


def postgresql_engine(url: URL, **pool_options: Any) -> Engine:
    options = {"connect_timeout": waits.CONNECT_SECONDS, "tcp_user_timeout": 5000, "client_encoding": "utf8"}
    try:
        engine = create_engine(url, pool_pre_ping=True, connect_args=options, **pool_options)
    except exc.ArgumentError as error:
        raise CtaError(f"the database address is wrong: {error}") from None

    @event.listens_for(engine, "do_connect")
    def connect(_dialect: object, _record: object, arguments: list[Any], parameters: dict[str, Any]) -> object:
        try:
            connection = _BoundedConnection.connect(*arguments, **parameters, autocommit=True)
        except psycopg.ProgrammingError as error:
            raise CtaError(f"the database address is wrong: {str(error).strip()}") from None
        # Not in libpq's `options`, which belongs to the address, and which poolers refuse.
        connection.execute("SELECT set_config('lock_timeout', %s, false)", [f"{waits.LOCK_SECONDS}s"])
        connection.autocommit = False
        return connection

    @event.listens_for(engine, "begin")
    def begin(connection: Connection) -> None:
        if waits.lock_seconds() != waits.LOCK_SECONDS:
            connection.exec_driver_sql(f"SET LOCAL lock_timeout = '{waits.lock_seconds()}s'")

    return engine
