from playwright.sync_api import expect

from tests.support.browser import assert_accessible, log_in


def test_the_api_answers_with_its_source(api, anonymous):
    answer = api.get("/api/v1/plan/ask", params={"q": "PRV c'est quoi ?"}).json()
    assert answer["found"]
    assert answer["text"].startswith("PRV : Point de rassemblement des victimes")
    assert answer["source"].startswith("Plan ORSEC NOVI")
    assert api.get("/api/v1/plan/ask", params={"q": " "}).status_code == 422
    assert anonymous.get("/api/v1/plan/ask?q=DSM").status_code == 401


def test_a_question_stays_text(taker):
    assert "<b>" not in taker.get("/plan", params={"q": '"><b>DSM</b>'}).text


def test_from_an_unknown_role_to_a_sheet_and_on_to_browsing(page, server):
    log_in(page, server, path="/plan")
    page.get_by_label("Votre question").fill("que fait le DSN ?")
    page.keyboard.press("Enter")
    answer = page.get_by_role("region", name="Réponse")
    expect(answer).to_contain_text("Je ne sais pas")
    answer.get_by_role("link", name="Directeur des secours médicaux").click()
    expect(answer).to_contain_text("chasuble jaune")
    page.locator("#first_aid summary").click()
    expect(page.get_by_text("2. Inconscience ? PLS")).to_be_visible()
    assert_accessible(page)
