from playwright.sync_api import expect

from tests.support.browser import assert_accessible, log_in, watched_page


def say(page, text):
    page.get_by_role("textbox", name="Message").fill(text)
    page.keyboard.press("Enter")


def test_two_people_play_a_drill_and_keep_its_table(page, browser, server):
    with watched_page(browser, viewport={"width": 390, "height": 800}, color_scheme="dark") as phone:
        log_in(page, server, "superviseur", "/exercices")
        log_in(phone, server, "operateur", "/exercices")
        page.get_by_label("Scénario").select_option("car-scolaire")
        page.get_by_role("button", name="Lancer").click()
        expect(phone.get_by_role("log")).to_contain_text("Un car s'est renversé")

        say(phone, "<b>Combien</b> de blessés ?")
        expect(page.get_by_role("log")).to_contain_text("<b>Combien</b>")
        expect(page.get_by_role("log")).to_contain_text("Au moins quinze")
        say(phone, "départ 1570")
        say(phone, "+2 UA")
        expect(page.get_by_role("row", name="UA 2 0 2 0 0 0")).to_be_visible()
        page.get_by_role("button", name="Événement suivant").click()
        expect(phone.get_by_role("log")).to_contain_text("Premier bilan")
        page.get_by_role("button", name="Débriefing").click()
        expect(phone.get_by_role("log")).to_contain_text("✓ Départ : 1570")
        assert_accessible(page)
        assert_accessible(phone)

    page.reload()
    expect(page.get_by_role("log")).to_contain_text("Au moins quinze")
    page.get_by_role("link", name="Imprimer").click()
    expect(page.get_by_role("row", name="operateur +2 UA")).to_be_visible()
    assert_accessible(page)
    page.goto(f"{server.url}/exercices/resultats")
    assert_accessible(page)
    page.get_by_role("link", name="Un car dans le fossé").click()
    expect(page.get_by_text("Règle : Accident de bus, dix victimes ou plus")).to_be_visible()


def test_a_message_that_did_not_leave_is_given_back(page, server):
    log_in(page, server, "operateur", "/exercices")
    page.context.set_offline(True)
    say(page, "+3 UR")
    expect(page.get_by_role("alert")).to_contain_text("n’est pas parti")
    expect(page.get_by_role("textbox", name="Message")).to_have_value("+3 UR")
