"""The checks that every stored call goes through. domain/checks.yml lists them."""
