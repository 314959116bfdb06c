import re

import pytest
from fastapi.testclient import TestClient

from assistant.accounts.logins import FREE_GUESSES
from tests.support.people import PASSWORD


def log_in(client, name="operateur", password=PASSWORD, headers=None, **fields):
    data = {"name": name, "password": password, **fields}
    return client.post("/connexion", data=data, headers=headers, follow_redirects=False)


def test_a_browser_is_sent_to_the_login_and_back(anonymous):
    response = anonymous.get("/mot-de-passe?a=1", headers={"Accept": "text/html"})
    assert 'name="suite" value="/mot-de-passe?a=1"' in response.text
    assert log_in(anonymous, suite="/mot-de-passe?a=1").headers["Location"] == "/mot-de-passe?a=1"


@pytest.mark.parametrize(
    "suite", ["//elsewhere.test", "https://elsewhere.test", "/\\elsewhere.test", "/\t/elsewhere.test"]
)
def test_the_login_leads_to_no_other_site(anonymous, suite):
    assert log_in(anonymous, suite=suite).headers["Location"] == "/"


def test_the_cookie_is_guarded_and_dies_with_the_logout(app):
    client = TestClient(app, base_url="https://testserver")
    cookie = log_in(client).headers["Set-Cookie"]
    assert all(guard in cookie for guard in ("HttpOnly", "SameSite=lax", "Secure"))
    csrf = re.search(r'name="csrf" value="(\w+)"', client.get("/mot-de-passe").text)[1]
    client.post("/deconnexion", data={"csrf": csrf})
    assert client.get("/api/v1/calls", headers={"Cookie": cookie.partition(";")[0]}).status_code == 401


def test_refused_logins(anonymous):
    assert log_in(anonymous, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    unknown = log_in(anonymous, "<b>\0")
    assert unknown.status_code == 401
    assert "<b>" not in unknown.text
    statuses = [log_in(anonymous, password="wrong").status_code for _ in range(FREE_GUESSES + 2)]
    assert statuses[:FREE_GUESSES] == [401] * FREE_GUESSES
    assert 429 in statuses


def test_changing_ones_password(anonymous, client_of):
    here, elsewhere, new = client_of("operateur"), client_of("operateur"), "tout autre mot de passe"
    for current, again, status in (("wrong", new, 401), (PASSWORD, "slip", 422), (PASSWORD, new, 303)):
        data = {"current": current, "password": new, "again": again}
        assert here.post("/mot-de-passe", data=data, follow_redirects=False).status_code == status
    assert elsewhere.get("/api/v1/calls").status_code == 401
    assert log_in(anonymous, password=new).status_code == 303


def test_the_administrators_changes_apply_at_once(admin, taker, anonymous):
    token = re.search(r"cta_[\w-]+", admin.post("/comptes/jetons", data={"name": "cta"}).text)[0]
    anonymous.headers["Authorization"] = f"Bearer {token}"
    assert anonymous.get("/api/v1/calls").status_code == taker.get("/api/v1/calls").status_code == 200
    assert token not in admin.get("/comptes").text

    admin.post("/comptes/jetons/revoquer", data={"name": "cta"})
    admin.post("/comptes/modifier", data={"name": "operateur", "role": "call-taker"})
    assert anonymous.get("/api/v1/calls").status_code == taker.get("/api/v1/calls").status_code == 401
