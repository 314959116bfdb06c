from typer.testing import CliRunner

from assistant.cli.chat import app


def test_two_calls_are_held_one_after_the_other():
    typed = [
        "mon père a fait un malaise",
        "2",
        "non",
        "3 rue des Lilas",
        "confirmer",
        "nouvel appel",
        "feu de cheminée",
    ]

    printed = CliRunner().invoke(app, input="\n".join(typed)).stdout

    arrest, fire = printed.split("Nouvel appel")
    assert "massage cardiaque" in arrest
    assert "Confirmé : C02.05.01" in arrest
    assert "3310" in fire
    assert "2110" not in fire
